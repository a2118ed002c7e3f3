<?xml version="1.0" encoding="UTF-8"?>
<directives>
  <directive element="table" attribute="id" value="heights" before="small" after="page"/>
</directives>
