<?xml version="1.0" encoding="UTF-8"?>
<widget xmlns="http://www.w3.org/ns/widgets" id="urn:cafe">
  <name>Café</name>
  <content src="start.html"/>
  <feature name="urn:shop"/>
</widget>
