<widget xmlns="http://www.w3.org/ns/widgets"><name>Weather</name></widget>
