<?xml version="1.0" encoding="UTF-8"?>
<!-- The data style of the benchmark: MARCXML records to a list of books. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:m="http://www.loc.gov/MARC21/slim" exclude-result-prefixes="m">
  <xsl:output method="xml" encoding="UTF-8" indent="no" omit-xml-declaration="yes"/>

  <xsl:template match="m:collection">
    <books><xsl:apply-templates/></books>
  </xsl:template>

  <xsl:template match="m:record">
    <book id="{m:controlfield[@tag=1]}" subjects="{count(m:datafield[@tag >= 600 and @tag &lt; 700])}">
      <title><xsl:value-of select="m:datafield[@tag=245]/m:subfield[@code='a']"/></title>
      <xsl:if test="m:datafield[@tag=250]">
        <edition><xsl:value-of select="m:datafield[@tag=250]/m:subfield[@code='a']"/></edition>
      </xsl:if>
      <xsl:for-each select="m:datafield[@tag=100 or @tag=700]">
        <author><xsl:value-of select="m:subfield[@code='a']"/></author>
      </xsl:for-each>
      <publisher><xsl:value-of select="m:datafield[@tag=264][@ind2=1]/m:subfield[@code='b']"/></publisher>
      <xsl:if test="m:datafield[@tag=264]/m:subfield[@code='c'][. &lt; 1970]"><old/></xsl:if>
      <xsl:apply-templates select="m:datafield"/>
    </book>
  </xsl:template>

  <xsl:template match="m:datafield"/>
  <xsl:template match="m:datafield[@tag=20]">
    <isbn><xsl:value-of select="m:subfield[@code='a']"/></isbn>
  </xsl:template>
  <xsl:template match="m:datafield[@tag >= 500 and @tag &lt; 600]">
    <note><xsl:value-of select="m:subfield[@code='a']"/></note>
  </xsl:template>
  <xsl:template match="m:datafield[@tag=650 or @tag=651]">
    <subject>
      <xsl:for-each select="m:subfield"><term><xsl:value-of select="."/></term></xsl:for-each>
    </subject>
  </xsl:template>
  <xsl:template match="m:datafield[@tag=856][@ind1=4]">
    <link href="{m:subfield[@code='u']}"/>
  </xsl:template>
</xsl:stylesheet>
