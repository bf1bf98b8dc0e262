<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>GOST Drives</name>
  <description>Sprockets and chain drives to GOST 591-69, trapezoidal lead screws and nuts to GOST, ISO and OST 1 02556-85, V-belt drives and pulleys to GOST 1284.3, and whole drive trains: from the load to a shop drawing. In English and Russian.</description>
  <version>0.3.0</version>
  <date>2026-12-20</date>
  <maintainer email="">GOST Drives maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/Workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.10</pythonmin>
  <content>
    <workbench>
      <name>GOST Drives</name>
      <classname>GostDrivesWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/Workbench.svg</icon>
      <depend type="python">numpy</depend>
      <depend type="python" optional="true">ezdxf</depend>
      <tag>sprocket</tag>
      <tag>lead screw</tag>
      <tag>pulley</tag>
      <tag>GOST</tag>
    </workbench>
  </content>
</package>
