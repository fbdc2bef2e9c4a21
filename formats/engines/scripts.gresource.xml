<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/landwright">
    <file>unity/Build.cs</file>
    <file>unity/Files.cs</file>
    <file>unity/Ground.cs</file>
    <file>unity/Objects.cs</file>
    <file>unity/Splines.cs</file>
  </gresource>
</gresources>
