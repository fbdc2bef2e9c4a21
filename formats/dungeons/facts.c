#include "formats/dungeons/facts.h"

LwFacts
lw_dungeon_facts (const LwDungeon *dungeon)
{
  const LwSettings *settings = &dungeon->feature->settings;
  const LwChoice *methods = lw_settings_find (settings, "method")->choices;
  return (LwFacts){ { { "id", dungeon->feature->id },
                      { "name", lw_feature_title (dungeon->feature) },
                      { "method", methods[lw_get_int (settings, "method")].name },
                      { dungeon->winnable ? "steps" : NULL, NULL, dungeon->steps } } };
}

LwFacts
lw_prop_facts (const LwProp *prop)
{
  switch (prop->kind)
    {
    case LW_PROP_CHEST:
    case LW_PROP_ENEMY:
      return (LwFacts){ { { "level", NULL, prop->level } } };
    case LW_PROP_GATE:
    case LW_PROP_KEY:
      return (LwFacts){ { { "lock", NULL, prop->lock },
                          { "barrier", lw_barriers[prop->barrier].name } } };
    case LW_PROP_DECORATION:
      return (LwFacts){ { { "type", lw_decors[prop->decor].name } } };
    default:
      return (LwFacts){ 0 };
    }
}

const char *
lw_dungeon_part_name (const LwDungeon *dungeon, int part)
{
  const GPtrArray *parts = dungeon->feature->parts;
  const LwPart *found = part >= 0 && (guint) part < parts->len ? parts->pdata[part] : NULL;
  return found && lw_settings_find (&found->settings, "name")
             ? lw_get_text (&found->settings, "name")
             : "";
}
