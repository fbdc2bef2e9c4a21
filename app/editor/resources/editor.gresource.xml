<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/landwright/Landwright">
    <file>export-dialog.ui</file>
    <file>icons/scalable/actions/lw-coast-symbolic.svg</file>
    <file>icons/scalable/actions/lw-district-symbolic.svg</file>
    <file>icons/scalable/actions/lw-ecotope-symbolic.svg</file>
    <file>icons/scalable/actions/lw-flat-symbolic.svg</file>
    <file>icons/scalable/actions/lw-flatten-symbolic.svg</file>
    <file>icons/scalable/actions/lw-forest-symbolic.svg</file>
    <file>icons/scalable/actions/lw-lake-symbolic.svg</file>
    <file>icons/scalable/actions/lw-lower-symbolic.svg</file>
    <file>icons/scalable/actions/lw-mountains-symbolic.svg</file>
    <file>icons/scalable/actions/lw-paint-symbolic.svg</file>
    <file>icons/scalable/actions/lw-raise-symbolic.svg</file>
    <file>icons/scalable/actions/lw-river-symbolic.svg</file>
    <file>icons/scalable/actions/lw-road-symbolic.svg</file>
    <file>icons/scalable/actions/lw-route-symbolic.svg</file>
    <file>icons/scalable/actions/lw-seed-symbolic.svg</file>
    <file>icons/scalable/actions/lw-select-symbolic.svg</file>
    <file>icons/scalable/actions/lw-sight-symbolic.svg</file>
    <file>icons/scalable/actions/lw-street-symbolic.svg</file>
    <file>icons/scalable/actions/lw-town-symbolic.svg</file>
    <file>icons/scalable/apps/org.landwright.Landwright.svg</file>
    <file>style.css</file>
    <file>window.ui</file>
  </gresource>
</gresources>
