<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented data. -->
<orders xmlns="urn:example:orders" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" currency="EUR">
  <order number="1041" placed="2031-03-04+01:00">
    <customer id="c17">
      <name>North Pier
        Sailing Club</name>
      <email>office@northpier.example</email>
    </customer>
    <item sku="rope-12" quantity="30"><title>Rope, 12 mm</title><price vat="19">2.45</price></item>
    <item sku="tables-31"><title>Tide tables &amp; charts</title><price vat="7">18.90</price></item>
    <note>Deliver <b>before</b> high water.</note>
  </order>
  <order number="1042" placed="2031-03-05" state="cancelled">
    <customer id="c4"><name>Harbour Café</name></customer>
    <item sku="lamp-2"><title>Storm lamp</title><price vat="19">41.00</price></item>
  </order>
  <order number="1043" placed="2031-03-05" term="P1M">
    <customer id="c9"><name>Ferry Office</name><email xsi:nil="true"/></customer>
    <item sku="buoy-5" quantity="2"><title>Marker buoy</title><price vat="19">1.2E2</price></item>
  </order>
</orders>
