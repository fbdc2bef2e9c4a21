#include "formats/dungeons/tilesets.h"

#include "formats/dungeons/facts.h"
#include "formats/dungeons/look.h"
#include "formats/dungeons/paint.h"
#include "formats/map/markup.h"
#include "formats/tiled/tmx.h"

#define COLUMNS 16
#define CHOICES 4 /* patches of each texture that a tileset uses */

/* Tiled's terrain brush fits these to their neighbours. */
typedef enum
{
  WALLS,
  CAVE_WALLS,
  WATER,
  SETS
} Set;

static const LwTerrain terrains[SETS] = { { "Walls", 0x5f626e },
                                          { "Cave walls", 0x8a7461 },
                                          { "Water", 0x5a9fb8 } };

/* Clockwise from the top, as Tiled lists a tile's edges and corners. */
static const guint compass[] = { LW_AROUND (0, -1), LW_AROUND (1, -1), LW_AROUND (1, 0),
                                 LW_AROUND (1, 1),  LW_AROUND (0, 1),  LW_AROUND (-1, 1),
                                 LW_AROUND (-1, 0), LW_AROUND (-1, -1) };

/* A corner counts only if the edges on both sides of it do, which leaves 47 masks. */
static guint
without_lone_corners (guint mask)
{
  for (int n = 1; n < 8; n += 2)
    if (!(mask & compass[n - 1]) || !(mask & compass[(n + 1) % 8]))
      mask &= ~compass[n];
  return mask;
}

typedef struct
{
  GArray *looks;
  GHashTable *numbers; /* by a look's bytes */
} Collection;

static guint
collect (Collection *collection, LwTileLook look)
{
  gboolean is_rock = look.type == LW_TILE_SOLID;
  look.choice = is_rock || look.water ? 0 : look.choice % CHOICES;
  look.place = look.rock || look.water || look.scree || look.built ? 0 : look.choice;
  look.choice = look.built || look.type == LW_TILE_RUBBLE ? look.choice : look.place;
  if (is_rock && look.built == (LW_ALL_AROUND & ~look.rock))
    look.water = look.scree = 0; /* masonry hides them */
  g_autoptr (GBytes) key = g_bytes_new (&look, sizeof look);
  const guint *known = g_hash_table_lookup (collection->numbers, key);
  guint number = known ? *known : collection->looks->len;
  if (!known)
    {
      g_hash_table_insert (collection->numbers, g_bytes_ref (key),
                           g_memdup2 (&number, sizeof number));
      g_array_append_val (collection->looks, look);
    }
  return number;
}

static void
collect_brushes (Collection *collection)
{
  const guint16 all = LW_ALL_AROUND;
  for (guint8 choice = 0; choice < CHOICES; choice++)
    {
      collect (collection, (LwTileLook){ .type = LW_TILE_FLOOR, .built = all, .choice = choice });
      collect (collection,
               (LwTileLook){ .type = LW_TILE_CORRIDOR, .built = all, .choice = choice });
      collect (collection, (LwTileLook){ .type = LW_TILE_FLOOR, .choice = choice });
      collect (collection, (LwTileLook){ .type = LW_TILE_RUBBLE, .built = all, .choice = choice });
    }
  for (guint8 turned = 0; turned < 2; turned++)
    collect (collection, (LwTileLook){ .type = LW_TILE_DOOR, .built = all, .turned = turned });
  for (Set set = 0; set < SETS; set++)
    for (guint16 mask = all; mask > 0; mask--)
      if (mask & LW_ITSELF && mask == without_lone_corners (mask))
        collect (collection,
                 set == WATER
                     ? (LwTileLook){ .type = LW_TILE_WATER, .water = mask, .built = all }
                     : (LwTileLook){ .rock = mask, .built = set == WALLS ? all & ~mask : 0 });
}

/* The mask of its terrain, or 0 if it is not in the set. */
static guint
mask_in (const LwTileLook *look, Set set)
{
  if (set == WATER)
    return look->type == LW_TILE_WATER ? look->water : 0;
  gboolean belongs = look->rock == LW_ALL_AROUND || (look->built != 0) == (set == WALLS);
  return look->type == LW_TILE_SOLID && belongs ? look->rock : 0;
}

static void
add_wang_set (GString *xml, const GArray *looks, Set set)
{
  lw_markup_attribute (g_string_append (xml, "  <wangset"), "name", terrains[set].name);
  lw_markup_attribute (g_string_append (xml, " type=\"mixed\" tile=\"-1\">\n   <wangcolor"), "name",
                       terrains[set].name);
  lw_markup_colour (xml, "color", terrains[set].colour);
  g_string_append (
      xml, " tile=\"-1\" probability=\"1\"/>\n"
           "   <wangcolor name=\"Floor\" color=\"#d4c9b2\" tile=\"-1\" probability=\"1\"/>\n");
  for (guint n = 0; n < looks->len; n++)
    {
      const LwTileLook *look = &g_array_index (looks, LwTileLook, n);
      guint mask = without_lone_corners (mask_in (look, set));
      gboolean is_floor =
          look->type == LW_TILE_FLOOR && !(look->built & LW_ITSELF) == (set == CAVE_WALLS);
      /* A lone pillar or puddle would be taken for floor, which is all round it. */
      if (!is_floor && !(mask & ~LW_ITSELF))
        continue;
      g_string_append_printf (xml, "   <wangtile tileid=\"%u\" wangid=\"", n);
      for (int k = 0; k < 8; k++)
        g_string_append_printf (xml, k ? ",%d" : "%d", mask & compass[k] ? 1 : 2);
      g_string_append (xml, "\"/>\n");
    }
  g_string_append (xml, "  </wangset>\n");
}

/* With a probability of 0, Tiled knows a tile's terrain but never paints with it. */
static void
describe_tiles (GString *xml, const GArray *looks, guint brushes)
{
  for (guint n = 0; n < looks->len; n++)
    {
      LwTileType type = g_array_index (looks, LwTileLook, n).type;
      g_string_append_printf (xml, " <tile id=\"%u\" type=\"%s\"%s><properties>", n,
                              lw_tile_types[type].name, n < brushes ? "" : " probability=\"0\"");
      lw_tmx_add_property (xml, "solid", "bool", type == LW_TILE_SOLID ? "true" : "false");
      g_string_append (xml, "</properties></tile>\n");
    }
  g_string_append (xml, " <wangsets>\n");
  for (Set set = 0; set < SETS; set++)
    add_wang_set (xml, looks, set);
  g_string_append (xml, " </wangsets>\n");
}

static void
paint_tile (guint32 *pixels, int index, gconstpointer looks)
{
  g_autoptr (LwTextures) textures = lw_textures_get (LW_DUNGEON_TILE_SIDE, TRUE);
  lw_look_paint (&g_array_index ((const GArray *) looks, LwTileLook, index), textures, pixels,
                 LW_DUNGEON_TILE_SIDE);
}

static void
paint_object (guint32 *pixels, int index, gconstpointer props)
{
  const int side = LW_DUNGEON_TILE_SIDE;
  cairo_surface_t *surface = cairo_image_surface_create_for_data (
      (guchar *) pixels, CAIRO_FORMAT_ARGB32, side, side, side * 4);
  cairo_t *cr = cairo_create (surface);
  cairo_scale (cr, side, side);
  lw_paint_prop (cr, &g_array_index ((const GArray *) props, LwProp, index));
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static int
variants (LwPropKind kind)
{
  return kind == LW_PROP_CHEST || kind == LW_PROP_ENEMY ? LW_HARDEST_LEVEL
         : kind == LW_PROP_GATE || kind == LW_PROP_KEY  ? LW_BARRIERS * LW_MOST_GATES
         : kind == LW_PROP_DECORATION                   ? LW_DECORS
                                                        : 1;
}

guint
lw_dungeon_tilesets_find (const LwProp *prop)
{
  int first = 0, variant = 0;
  for (LwPropKind kind = 0; kind < prop->kind; kind++)
    first += variants (kind);
  if (prop->kind == LW_PROP_GATE || prop->kind == LW_PROP_KEY)
    variant = (int) prop->barrier * LW_MOST_GATES + prop->lock - 1;
  else
    variant = prop->kind == LW_PROP_DECORATION ? (int) prop->decor : prop->level - 1;
  return first + CLAMP (variant, 0, variants (prop->kind) - 1);
}

/* An object that is placed in Tiled inherits its class and properties from its tile. */
static void
add_object (LwDungeonTilesets *tilesets, LwProp prop)
{
  GString *xml = tilesets->objects->xml;
  LwFacts facts = lw_prop_facts (&prop);
  g_string_append_printf (xml, " <tile id=\"%u\" type=\"%s\"><properties>", tilesets->props->len,
                          lw_prop_kinds[prop.kind].name);
  for (const LwFact *fact = facts.all; fact->name; fact++)
    {
      g_autofree char *digits = g_strdup_printf ("%d", fact->number);
      lw_tmx_add_property (xml, fact->name, fact->text ? NULL : "int",
                           fact->text ? fact->text : digits);
    }
  g_string_append (xml, "</properties></tile>\n");
  g_array_append_val (tilesets->props, prop);
}

LwDungeonTilesets *
lw_dungeon_tilesets_new (const LwDungeon *dungeon)
{
  LwDungeonTilesets sets = {
    lw_tileset_new ("dungeon", LW_DUNGEON_TILE_SIDE, COLUMNS),
    lw_tileset_new ("dungeon-objects", LW_DUNGEON_TILE_SIDE, COLUMNS),
    g_new (guint32, (gsize) dungeon->columns * dungeon->rows),
    g_array_new (FALSE, FALSE, sizeof (LwTileLook)),
    g_array_new (FALSE, FALSE, sizeof (LwProp)),
  };
  g_autofree guint8 *built = lw_dungeon_find_built (dungeon);
  g_autoptr (GHashTable) numbers =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, g_free);
  Collection collection = { sets.looks, numbers };
  collect_brushes (&collection);
  guint brushes = sets.looks->len;
  for (int y = 0; y < dungeon->rows; y++)
    for (int x = 0; x < dungeon->columns; x++)
      sets.numbers[y * dungeon->columns + x] =
          collect (&collection, lw_look_at (dungeon, built, (LwSquare){ x, y }));
  describe_tiles (sets.tiles->xml, sets.looks, brushes);
  lw_tileset_add (sets.tiles, (int) sets.looks->len, paint_tile, sets.looks);

  for (LwPropKind kind = 0; kind < LW_PROP_KINDS; kind++)
    for (int n = 0; n < variants (kind); n++)
      add_object (&sets, (LwProp){ kind, .level = n + 1, .lock = n % LW_MOST_GATES + 1,
                                   .barrier = n / LW_MOST_GATES, .decor = n % LW_DECORS });
  lw_tileset_add (sets.objects, (int) sets.props->len, paint_object, sets.props);
  sets.objects->centred = TRUE;
  return g_memdup2 (&sets, sizeof sets);
}

void
lw_dungeon_tilesets_free (LwDungeonTilesets *tilesets)
{
  lw_tileset_free (tilesets->tiles);
  lw_tileset_free (tilesets->objects);
  g_free (tilesets->numbers);
  g_array_unref (tilesets->looks);
  g_array_unref (tilesets->props);
  g_free (tilesets);
}
