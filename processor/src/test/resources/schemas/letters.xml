<a xmlns:x="urn:x" k="red">t<b k="red wine" s="3" class="p q"><c>12</c><b id="i" s="x"><c>red</c><c/></b>7</b>
<x:a><x:d/><x:d/></x:a><b k="" s="12"/><b k="red"><b/></b></a>
