<p>This chapter needs its book for &version;.</p>
