/* A kit of rooms: each open door gets a piece that fits there, turned and mirrored so that one of
 * its own doors lies on it. Spare doors that are near each other are then joined, and the rest are
 * capped with small rooms or walled up. A door is dug only when it leads somewhere. */
#include "agents/dungeons/intent/parts.h"
#include "agents/dungeons/methods/links.h"
#include "agents/dungeons/methods/methods.h"

#define TRIES_A_DOOR 24
#define RECENT 7       /* rooms */
#define FEW_DOORS 4    /* with fewer open, it tries harder, and lays no piece that ends the way */
#define SEED_SPACING 3 /* tiles between the places where it may begin again */
#define SEED_SPACE 5   /* the rock that must lie on every side of such a place */
#define LARGEST_SHARE 0.2 /* of the plan, for a built-in piece */
#define SMALL_PLAN 1600   /* tiles */
#define FULL_ENOUGH 0.33  /* its share of floor */
#define ATTEMPTS 5

typedef enum
{
  ROOMS = 1 << 0,
  CORRIDORS = 1 << 1,
  CAPS = 1 << 2, /* have one door */
} Sorts;

typedef struct
{
  LwLaying *laying;
  LwDice dice;
  GPtrArray *pieces;  /* all that may be used */
  GPtrArray *awaited; /* the designer's own that have not been laid yet */
  GArray *spare;      /* LwOpenDoor: those that got no piece */
  double corridors;
  const LwPiece *recent[RECENT];
  int rooms; /* laid so far */
} Kit;

static Sorts
sort_of (const LwPiece *piece)
{
  return piece->doors->len == 1 ? CAPS : piece->is_corridor ? CORRIDORS : ROOMS;
}

/* By weight. NULL if there is none of those sorts. */
static const LwPiece *
choose (Kit *kit, Sorts sorts)
{
  double total = 0;
  LW_FOR_EACH (const LwPiece, piece, kit->pieces)
    total += sort_of (piece) & sorts ? piece->weight : 0;
  total *= lw_dice_throw (&kit->dice);
  LW_FOR_EACH (const LwPiece, piece, kit->pieces)
    if (sort_of (piece) & sorts && (total -= piece->weight) < 0)
      return piece;
  return NULL;
}

static gboolean
try_at_door (Kit *kit, const LwPiece *piece, const LwOpenDoor *door)
{
  if (!piece)
    return FALSE;
  int own_door = lw_dice_between (&kit->dice, 0, piece->doors->len - 1);
  if (!lw_lay_at_door (kit->laying, piece, own_door, lw_dice_throw (&kit->dice) < 0.5, door))
    return FALSE;
  g_ptr_array_remove (kit->awaited, (gpointer) piece);
  if (!piece->is_corridor)
    kit->recent[kit->rooms++ % RECENT] = piece;
  return TRUE;
}

/* A built-in room is not seen twice in a short walk. The designer's own go by their weights. */
static gboolean
is_recent (const Kit *kit, const LwPiece *piece)
{
  for (int i = 0; i < RECENT; i++)
    if (kit->recent[i] == piece && piece->part < 0)
      return TRUE;
  return FALSE;
}

static gboolean
build_on (Kit *kit, const LwOpenDoor *door)
{
  gboolean is_short = kit->laying->doors->len < FEW_DOORS;
  for (guint i = 0; i < kit->awaited->len; i++)
    if (try_at_door (kit, kit->awaited->pdata[i], door))
      return TRUE;

  double corridors = kit->corridors * (door->piece->is_corridor ? 0.4 : 1);
  Sorts sorts = lw_dice_throw (&kit->dice) < corridors ? CORRIDORS : ROOMS;
  for (int try = 0; try < TRIES_A_DOOR * (is_short ? 3 : 1); try++)
    {
      if (try == TRIES_A_DOOR / 2 && sorts == CORRIDORS)
        sorts = ROOMS;
      if (try == TRIES_A_DOOR && kit->corridors > 0)
        sorts = ROOMS | CORRIDORS;
      const LwPiece *piece = choose (kit, sorts | (is_short || sorts != ROOMS ? 0 : CAPS));
      /* The built-in caps are for the gaps that are left at the end. */
      if (piece && (sort_of (piece) != CAPS || piece->part >= 0)
          && (try >= TRIES_A_DOOR || !is_recent (kit, piece)) && try_at_door (kit, piece, door))
        return TRUE;
    }
  return FALSE;
}

/* Lays a first piece over a tile, and builds on from it while any door is open. */
static void
grow_from (Kit *kit, LwSquare at)
{
  GArray *doors = kit->laying->doors;
  for (int try = 0; try < 2 * TRIES_A_DOOR && !doors->len; try++)
    {
      const LwPiece *piece =
          (guint) try < kit->awaited->len
              ? kit->awaited->pdata[try]
              : choose (kit, try < TRIES_A_DOOR ? ROOMS : ROOMS | CORRIDORS | CAPS);
      if (piece && lw_lay_over (kit->laying, piece, lw_dice_between (&kit->dice, 0, 3), at))
        g_ptr_array_remove (kit->awaited, (gpointer) piece);
    }
  while (doors->len)
    {
      /* One of the newest, so that it grows in long wings and not as a ball. */
      guint index = doors->len - 1 - lw_dice_between (&kit->dice, 0, MIN (doors->len, 6) - 1);
      LwOpenDoor door = g_array_index (doors, LwOpenDoor, index);
      g_array_remove_index (doors, index);
      if (!build_on (kit, &door))
        g_array_append_val (kit->spare, door);
    }
}

static void
grow (Kit *kit)
{
  const LwDungeon *plan = kit->laying->plan;
  LwSquare first = { lw_dice_between (&kit->dice, 0, plan->columns - 1), 0 };
  first.y = lw_dice_between (&kit->dice, 0, plan->rows - 1);
  grow_from (kit, first);
  for (int y = SEED_SPACE; y < plan->rows; y += SEED_SPACING)
    for (int x = SEED_SPACE; x < plan->columns; x += SEED_SPACING)
      if (lw_is_all_rock (plan, lw_rect_round ((LwSquare){ x, y }, SEED_SPACE)))
        grow_from (kit, (LwSquare){ x, y });
}

static void
cap_spare_doors (Kit *kit)
{
  LwDungeon *plan = kit->laying->plan;
  double caps = lw_get (&plan->feature->settings, "caps");
  const LwOpenDoor *doors = (const LwOpenDoor *) kit->spare->data;
  for (guint i = 0; i < kit->spare->len; i++)
    if (lw_dice_throw (&kit->dice) < caps * (doors[i].piece->is_corridor ? 2 : 1))
      for (int try = 0; try < TRIES_A_DOOR / 3; try++)
        if (try_at_door (kit, choose (kit, CAPS), &doors[i]))
          break;
  for (guint i = 0; i < kit->spare->len && plan->rooms->len; i++)
    lw_fill_dead_end (plan, lw_door_behind (&doors[i]), lw_rect_of_plan (plan));
}

/* The designer's, without those that are at fault: the plan's check of its parts reports them. */
static GPtrArray *
read_own_pieces (const LwFeature *feature)
{
  GPtrArray *pieces = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_piece_free);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    {
      if (part->kind != &lw_part_piece || lw_get (&part->settings, "weight") <= 0)
        continue;
      LwPiece *piece = lw_piece_parse (lw_get_text (&part->settings, "rows"), NULL);
      if (!piece)
        continue;
      piece->weight = lw_get (&part->settings, "weight");
      piece->part = part_index;
      g_ptr_array_add (pieces, piece);
    }
  return pieces;
}

/* Returns those of the designer's pieces that found no place. */
static GPtrArray *
build (LwDungeon *plan, GPtrArray *pieces, GPtrArray *own, LwHash seed)
{
  g_autoptr (LwLaying) laying = lw_laying_new (plan);
  g_autoptr (GArray) spare = g_array_new (FALSE, FALSE, sizeof (LwOpenDoor));
  Kit kit = { laying, { seed },
              pieces, g_ptr_array_new (),
              spare,  lw_get (&plan->feature->settings, "corridors") };
  g_ptr_array_extend (kit.awaited, own, NULL, NULL);
  grow (&kit);
  lw_link_spare_doors (laying, spare, seed);
  cap_spare_doors (&kit);
  return kit.awaited;
}

/* In a small plan a few unlucky pieces block all the rest, so the fullest of a few is taken. */
static LwHash
choose_seed (const LwDungeon *plan, GPtrArray *pieces, GPtrArray *own, LwHash seed)
{
  int area = plan->columns * plan->rows, most = G_MININT;
  LwHash best = seed;
  for (int attempt = 0; attempt < ATTEMPTS && area < SMALL_PLAN; attempt++)
    {
      g_autoptr (LwDungeon) trial = lw_dungeon_new_sized (plan->feature, plan->columns, plan->rows);
      g_autoptr (GPtrArray) left = build (trial, pieces, own, lw_hash (seed, attempt));
      int score = lw_count_open (trial, lw_rect_inland (trial)) - area * (int) left->len;
      if (score > most)
        {
          most = score;
          best = lw_hash (seed, attempt);
        }
      if (score > FULL_ENOUGH * area)
        break;
    }
  return best;
}

static void
dig (LwDungeon *plan, LwHash seed)
{
  const LwFeature *feature = plan->feature;
  g_autoptr (GPtrArray) own = read_own_pieces (feature);
  g_autoptr (GPtrArray) pieces = g_ptr_array_new ();
  gboolean uses_built_in = lw_get_int (&feature->settings, "built-in-pieces");
  g_ptr_array_extend (pieces, own, NULL, NULL);
  LW_FOR_EACH (LwPiece, piece, lw_built_in_pieces ())
    if ((uses_built_in || !own->len)
        && piece->width * piece->height <= MAX (LARGEST_SHARE * plan->columns * plan->rows, 30))
      g_ptr_array_add (pieces, piece);
  if (!uses_built_in && !own->len)
    lw_dungeon_add_fault (plan, FALSE, (LwSquare){ 0 },
                          _ ("The kit has no piece of its own, so the built-in ones are used"));

  g_autoptr (GPtrArray) left = build (plan, pieces, own, choose_seed (plan, pieces, own, seed));
  LW_FOR_EACH (const LwPiece, piece, left)
    {
      g_autofree char *title = lw_part_title (feature->parts->pdata[piece->part]);
      lw_dungeon_add_fault (plan, FALSE, (LwSquare){ 0 },
                            _ ("%s is %d by %d tiles, and no place was found for it"), title,
                            piece->width, piece->height);
    }
}

const LwDiggingMethod lw_method_kit = { .dig = dig, .is_pieced = TRUE };
