<?xml version="1.0" encoding="UTF-8"?>
<!-- No mouse bindings: with them Openbox grabs every click and replays it, which races with a
     click that is over at once. New windows still get the focus. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <focus><focusNew>yes</focusNew></focus>
  <placement><center>yes</center></placement>
  <desktops><number>1</number></desktops>
  <keyboard><keybind key="W-F12"><action name="Reconfigure"/></keybind></keyboard>
  <mouse>
    <context name="Root">
      <mousebind button="Middle" action="Press"><action name="Reconfigure"/></mousebind>
    </context>
  </mouse>
</openbox_config>
