<archive xmlns="http://rs.tdwg.org/dwc/text/">
  <core rowType="http://rs.tdwg.org/dwc/terms/Event" encoding="UTF-8" fieldsTerminatedBy="," ignoreHeaderLines="1">
    <files><location>event.csv</location></files>
    <id index="0"/>
    <field index="0" term="http://rs.tdwg.org/dwc/terms/eventID"/>
    <field index="1" term="http://rs.tdwg.org/dwc/terms/eventDate"/>
    <field index="2" term="http://rs.tdwg.org/dwc/terms/locationID"/>
    <field index="3" term="http://rs.tdwg.org/dwc/terms/decimalLatitude"/>
    <field index="4" term="http://rs.tdwg.org/dwc/terms/decimalLongitude"/>
    <field index="5" term="http://rs.tdwg.org/dwc/terms/geodeticDatum"/>
    <field index="6" term="http://rs.tdwg.org/dwc/terms/sampleSizeValue"/>
    <field index="7" term="http://rs.tdwg.org/dwc/terms/sampleSizeUnit"/>
  </core>
  <extension rowType="http://rs.tdwg.org/dwc/terms/Occurrence" encoding="UTF-8" fieldsTerminatedBy="," ignoreHeaderLines="1">
    <files><location>occurrence.csv</location></files>
    <coreid index="0"/>
    <field index="0" term="http://rs.tdwg.org/dwc/terms/eventID"/>
    <field index="1" term="http://rs.tdwg.org/dwc/terms/scientificName"/>
    <field index="2" term="http://rs.tdwg.org/dwc/terms/organismQuantity"/>
    <field index="3" term="http://rs.tdwg.org/dwc/terms/organismQuantityType"/>
  </extension>
</archive>
