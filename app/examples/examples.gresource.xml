<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/landwright/examples">
    <file>blank.landwright</file>
    <file>harrow-isle.landwright</file>
    <file>inland.landwright</file>
    <file>island.landwright</file>
  </gresource>
</gresources>
