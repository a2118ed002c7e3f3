<!DOCTYPE note [<!ENTITY body SYSTEM "body.txt">]>
<note>&body;</note>
