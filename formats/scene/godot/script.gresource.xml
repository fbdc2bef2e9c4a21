<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/landwright/godot">
    <file>assets.gd</file>
  </gresource>
</gresources>
