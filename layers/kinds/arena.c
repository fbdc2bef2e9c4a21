#include "layers/kinds/arena.h"

#include "layers/each.h"
#include "layers/number.h"

#define CENTIMETRES 100
#define LONGEST_SPINE 1000 /* points */
#define SAME_SHIFT 1.0     /* metres by which two sides of an outline that is moved may disagree */

const LwChoice lw_resource_types[] = { { "minerals", N_ ("Minerals") },
                                       { "gas", N_ ("Gas") },
                                       { 0 } };

/* clang-format off */
#define ASKED_FOR                                                                                  \
  { "players", N_ ("Players"), LW_INTEGER, 2, LW_MOST_PLAYERS, 2, NULL, N_ ("Each has a base") },  \
  { "minerals", N_ ("Minerals"), LW_INTEGER, 1, LW_MOST_SOURCES, 3, NULL,                          \
    N_ ("How many fields of minerals there are for each player") },                                \
  { "gas", N_ ("Gas"), LW_INTEGER, 1, LW_MOST_SOURCES, 2, NULL,                                    \
    N_ ("How many wells of gas there are for each player") },                                      \
  { "rocks", N_ ("Rocks"), LW_INTEGER, 0, LW_MOST_FORMATIONS, 8, NULL,                             \
    N_ ("How many formations the search may draw") }
#define AT_A_PLACE                                                                                 \
  { "x", N_ ("East"), LW_NUMBER, -LW_FARTHEST_POINT, LW_FARTHEST_POINT, 0, "m",                    \
    N_ ("From the world’s west edge") },                                                           \
  { "y", N_ ("North"), LW_NUMBER, -LW_FARTHEST_POINT, LW_FARTHEST_POINT, 0, "m",                   \
    N_ ("From the world’s south edge") }
/* clang-format on */

static const char *const asked_for[] = { "players", "minerals", "gas", "rocks", "seed", NULL };

static const LwParam params[] = {
  LW_NAME_PARAM,
  ASKED_FOR,
  { "max-slope", N_ ("Steepest slope"), LW_NUMBER, 5, 60, 30, "°",
    N_ ("Steeper ground cannot be walked on") },
  { "base-radius", N_ ("Base radius"), LW_NUMBER, 2, 200, LW_AUTOMATIC, "m",
    N_ ("Of the level ground at each base; automatic suits the arena’s size"), .usual = 30 },
  { "rock-height", N_ ("Rock height"), LW_NUMBER, 3, 200, LW_AUTOMATIC, "m",
    N_ ("Of the tallest crags; automatic suits the arena’s size"), .usual = 20 },
  { "effort", N_ ("Effort"), LW_INTEGER, 100, 50000, 4000, NULL,
    N_ ("How many layouts the search tries"), LW_PARAM_AGENT },
  LW_SEED_PARAM,
  { 0 },
};

static const LwParam layout_params[] = {
  ASKED_FOR,
  LW_SEED_PARAM,
  { "within", N_ ("Within"), LW_TEXT,
    .help = N_ ("The outline’s bounds, as x0,y0,x1,y1, which tell how far it has moved since"),
    .flags = LW_PARAM_INERT | LW_PARAM_HIDDEN },
  { 0 },
};

static const LwParam base_params[] = {
  { "player", N_ ("Player"), LW_INTEGER, 1, LW_MOST_PLAYERS, LW_AUTOMATIC, NULL,
    N_ ("Whose it is; automatic is the first who has none"), .usual = 1 },
  AT_A_PLACE,
  { "pinned", N_ ("Pinned"), LW_SWITCH, .help = N_ ("Every search keeps it where it is") },
  { 0 },
};

static const LwParam resource_params[] = {
  { "type", N_ ("Type"), LW_CHOICE, .help = N_ ("What is gathered there"),
    .choices = lw_resource_types },
  AT_A_PLACE,
  { 0 },
};

static const LwParam rock_params[] = {
  { "points", N_ ("Points"), LW_TEXT, .help = N_ ("Its spine, as x,y x,y …") },
  { 0 },
};

const LwPartKind lw_part_layout = {
  "layout", N_ ("Layout"),
  N_ ("What the stored layout was searched for; once the arena differs, it is searched again"),
  layout_params
};
const LwPartKind lw_part_base = { "base", N_ ("Base"), N_ ("Where a player starts"), base_params };
const LwPartKind lw_part_resource = { "resource", N_ ("Resource"),
                                      N_ ("A field of minerals or a well of gas"),
                                      resource_params };
const LwPartKind lw_part_rock = { "rock", N_ ("Rock"), N_ ("A formation that bars the way"),
                                  rock_params };

const LwKind lw_kind_arena = {
  .name = "arena",
  .label = N_ ("Arena"),
  .help = N_ ("A battlefield with bases, resources and rocks, fair to all its players"),
  .layer = "play",
  .shape = LW_SHAPE_OUTLINE,
  .fewest_points = 3,
  .colour = 0xffa348,
  .params = params,
  .parts = (const LwPartKind *const[]){ &lw_part_layout, &lw_part_base, &lw_part_resource,
                                        &lw_part_rock, NULL },
};

LwVec
lw_arena_round (LwVec at)
{
  at = lw_box_nearest (lw_box_grow ((LwBox){ 0 }, LW_FARTHEST_POINT), at);
  return (LwVec){ lw_number_round (at.x, CENTIMETRES), lw_number_round (at.y, CENTIMETRES) };
}

LwVec
lw_part_place_get (const LwPart *part)
{
  return (LwVec){ lw_get (&part->settings, "x"), lw_get (&part->settings, "y") };
}

void
lw_part_place_set (LwPart *part, LwVec at)
{
  at = lw_arena_round (at);
  lw_set (&part->settings, "x", at.x);
  lw_set (&part->settings, "y", at.y);
}

LwLine *
lw_part_spine_get (const LwPart *part)
{
  g_auto (GStrv) words = g_strsplit_set (lw_get_text (&part->settings, "points"), " \t\r\n", -1);
  g_autoptr (LwLine) spine = lw_line_new ();
  for (char **word = words; *word; word++)
    {
      double xy[2];
      if (!**word)
        continue;
      if (!lw_numbers_parse (*word, 2, xy) || spine->len == LONGEST_SPINE)
        return NULL;
      lw_line_add (spine, lw_arena_round ((LwVec){ xy[0], xy[1] }));
    }
  return spine->len > 0 ? g_steal_pointer (&spine) : NULL;
}

static void
append_point (GString *text, char before, LwVec at)
{
  at = lw_arena_round (at);
  lw_number_append (text->len ? g_string_append_c (text, before) : text, at.x);
  lw_number_append (g_string_append_c (text, ','), at.y);
}

void
lw_part_spine_set (LwPart *part, const LwLine *spine)
{
  g_autoptr (GString) text = g_string_new (NULL);
  for (guint i = 0; i < spine->len; i++)
    append_point (text, ' ', lw_points (spine)[i]);
  lw_set_text (&part->settings, "points", text->str);
}

gboolean
lw_arena_has_layout (const LwFeature *arena)
{
  const LwPart *seal = lw_feature_find_part (arena, &lw_part_layout);
  for (const char *const *name = asked_for; *name && seal; name++)
    if (lw_get (&seal->settings, *name) != lw_get (&arena->settings, *name))
      return FALSE;
  int bases = 0;
  LW_FOR_EACH (const LwPart, part, arena->parts)
    bases += part->kind == &lw_part_base;
  return bases >= lw_get_int (&arena->settings, "players")
         && lw_feature_find_part (arena, &lw_part_resource);
}

gboolean
lw_arena_keeps_base (const LwFeature *arena, const LwPart *base)
{
  return lw_get_int (&base->settings, "pinned")
         || (!lw_feature_find_part (arena, &lw_part_layout) && !lw_arena_has_layout (arena));
}

void
lw_arena_forget_layout (LwFeature *arena)
{
  g_autoptr (LwFeature) old = lw_feature_copy (arena);
  for (guint n = old->parts->len; n-- > 0;)
    {
      const LwPart *part = old->parts->pdata[n];
      if (part->kind == &lw_part_base && lw_arena_keeps_base (old, part))
        lw_set (&lw_feature_edit_part (arena, n)->settings, "pinned", TRUE);
      else
        lw_feature_remove_part (arena, n);
    }
}

static char *
bounds_of (const LwFeature *arena)
{
  LwBox box = lw_line_box (arena->points);
  GString *text = g_string_new (NULL);
  append_point (text, ',', (LwVec){ box.x0, box.y0 });
  append_point (text, ',', (LwVec){ box.x1, box.y1 });
  return g_string_free (text, FALSE);
}

void
lw_arena_seal_layout (LwFeature *arena)
{
  LwPart *seal = lw_part_new (&lw_part_layout);
  g_autofree char *bounds = bounds_of (arena);
  for (const char *const *name = asked_for; *name; name++)
    lw_set (&seal->settings, *name, lw_get (&arena->settings, *name));
  lw_set_text (&seal->settings, "within", bounds);
  g_ptr_array_insert (arena->parts, 0, seal);
}

static void
shift_part (LwPart *part, LwVec shift)
{
  if (part->kind != &lw_part_rock)
    {
      lw_part_place_set (part, lw_add (lw_part_place_get (part), shift));
      return;
    }
  g_autoptr (LwLine) spine = lw_part_spine_get (part);
  if (!spine)
    return;
  for (guint i = 0; i < spine->len; i++)
    lw_points (spine)[i] = lw_add (lw_points (spine)[i], shift);
  lw_part_spine_set (part, spine);
}

LwFeature *
lw_arena_follow_outline (const LwFeature *arena)
{
  const LwPart *seal = lw_feature_find_part (arena, &lw_part_layout);
  g_autofree char *bounds = seal ? bounds_of (arena) : NULL;
  double old[4];
  if (!seal || g_str_equal (bounds, lw_get_text (&seal->settings, "within"))
      || !lw_numbers_parse (lw_get_text (&seal->settings, "within"), 4, old))
    return NULL;
  LwBox box = lw_line_box (arena->points);
  LwVec low = { box.x0 - old[0], box.y0 - old[1] }, high = { box.x1 - old[2], box.y1 - old[3] };
  LwVec shift = lw_length (low) < lw_length (high) ? low : high;
  LwFeature *copy = lw_feature_copy (arena);
  LW_FOR_EACH (const LwPart, part, arena->parts)
    if (part->kind == &lw_part_layout)
      lw_set_text (&lw_feature_edit_part (copy, part_index)->settings, "within", bounds);
    else if (lw_distance (low, high) <= SAME_SHIFT && lw_length (shift) > 0)
      shift_part (lw_feature_edit_part (copy, part_index), shift);
  return copy;
}
