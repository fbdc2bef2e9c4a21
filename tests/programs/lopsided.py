"""A small world that is like itself in no direction, with names that try to be more than text."""

from xml.sax.saxutils import quoteattr

NASTY = '=1+2,"a"; \\ </x> */ Ærø 港'
WIDTH, HEIGHT = 1536, 1024
WORLD = f"""<world name={quoteattr(NASTY)} width="{WIDTH}" height="{HEIGHT}" seed="3">
<layer kind="landscape">
  <coast id="land" points="-400,-400 1250,-400 1250,700 900,1400 -400,1400"/>
  <mountains id="hill" width="700" peak="120" points="150,950"/></layer>
<layer kind="water"><river id="beck" width="12" points="500,800 1400,550"/>
  <lake id="mere" points="150,350 330,350 330,520 150,520"/></layer>
<layer kind="roads"><road id="../way" name={quoteattr(NASTY)} points="700,50 760,980"/></layer>
<layer kind="urban"><city id="town" points="580,120 880,120 880,380 580,380"/></layer>
<layer kind="vegetation"><forest id="wood" points="60,60 360,60 360,260 60,260"/></layer>
<layer kind="edits">
  <object id="spawn" kind="marker" name={quoteattr(NASTY)} angle="30" points="768,512">
    <property name="team" value="red, &quot;one&quot;"/></object>
  <object id="keep" kind="building" type="hall" name="Keep" width="20" depth="10" angle="90"
          points="1000,200"/></layer>
<export><asset species="oak" name="SM_Oak"/><asset building="hall" name="Great, Hall"/>
  <asset marker="" name="BP_Spot"/></export></world>"""
