#include "agents/dungeons/gates/design.h"

#include "layers/number.h"

#define WIDEST_RATIO 100 /* of the largest stage to the smallest */

void
lw_dungeon_store_design (LwFeature *feature, const LwDungeon *dungeon)
{
  if (!dungeon->design)
    return;
  /* In the old one's place, so that the other parts keep their indices. */
  const LwPart *old = lw_feature_find_part (feature, &lw_part_design);
  guint index;
  LwPart *part = old && g_ptr_array_find (feature->parts, old, &index)
                     ? lw_feature_edit_part (feature, index)
                     : lw_feature_add_part (feature, lw_part_new (&lw_part_design));
  lw_set_text (&part->settings, "for", lw_get_text (&dungeon->design->settings, "for"));
  lw_set_text (&part->settings, "genes", lw_get_text (&dungeon->design->settings, "genes"));
}

/* How many positive numbers the text has, or -1 if it has anything else, or too many. */
static int
parse_sizes (const char *text, double sizes[LW_MOST_GATES + 1])
{
  g_auto (GStrv) words = g_strsplit_set (text, " \t\n,;:%", 0);
  int count = 0;
  for (char **word = words; *word; word++)
    {
      if (!**word)
        continue;
      if (count > LW_MOST_GATES || !lw_number_parse (*word, &sizes[count], NULL)
          || sizes[count] <= 0)
        return -1;
      count++;
    }
  return count;
}

gboolean
lw_dungeon_wanted_stages (const LwFeature *feature, double shares[LW_MOST_GATES + 1])
{
  int gates = lw_get_int (&feature->settings, "gates");
  double sizes[LW_MOST_GATES + 1], largest = 0, sum = 0;
  int count = parse_sizes (lw_get_text (&feature->settings, "stages"), sizes);
  gboolean is_given = count > 0 && (count == gates || count == gates + 1);
  for (int stage = 0; stage <= LW_MOST_GATES; stage++)
    shares[stage] = stage <= gates ? 1.0 / (gates + 1) : 0;
  if (!is_given)
    return count == 0;

  /* One number for each gate is the size of what it opens, and the first stage is their mean. */
  int first = gates + 1 - count;
  for (int i = 0; i < count; i++)
    largest = MAX (largest, sizes[i]);
  for (int i = 0; i < count; i++)
    {
      shares[first + i] = MAX (sizes[i] / largest, 1.0 / WIDEST_RATIO);
      sum += shares[first + i];
    }
  if (first)
    {
      shares[0] = sum / count;
      sum += shares[0];
    }
  for (int stage = 0; stage <= gates; stage++)
    shares[stage] /= sum;
  return TRUE;
}
