<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <!-- A design is known by how it begins. There is no glob, because many other programs keep .ron files too. -->
  <mime-type type="application/x-osd-design">
    <comment>On-screen display design</comment>
    <sub-class-of type="text/plain"/>
    <icon name="osd-designer"/>
    <magic priority="60">
      <match type="string" offset="0:1024" value="format:">
        <match type="string" offset="0:1024" value="chip: Stv94"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
