/* The species that every world starts with. docs/vegetation.md explains the rules. */
#include "layers/species.h"

typedef struct
{
  const char *id, *name;
  LwSpeciesGroup group;
  double height;
  const char *colour;
  double warmth, moisture, slope, abundance;
  const char *rules;
} Entry;

/* The first of each group stands for it. */
/* clang-format off */
static const Entry entries[] = {
  { "oak", "Oak", LW_GROUP_BROADLEAF, 18, "#587a44", 13, 0.5, 20, 0.6,
    "# A short trunk, and crooked boughs that spread wide.\n"
    "start -> wobble(4) F(2.2) F(1.8) wobble(13) sag(-0.08) Boughs(84)\n"
    "Boughs(a) if a > 25 -> [ pitch(a) Limb(random(2.6, 3.1)) ]\n"
    "    roll(137) F(0.45) Boughs(a - 6.5)\n"
    "Boughs(a) else -> Limb(2.9)\n"
    "Limb(s) if s > 1.1 -> F(s / 2) F(s / 2) roll(random(60, 120))\n"
    "    [ pitch(random(25, 45)) Limb(s * random(0.62, 0.8)) ]\n"
    "    [ pitch(-random(20, 40)) Limb(s * random(0.62, 0.8)) ]\n"
    "    [ turn(65) Limb(s * 0.42) ]\n"
    "Limb(s) else -> F(s) Tuft(8)\n"
    "Tuft(n) if n > 0 -> roll(137)\n"
    "    [ pitch(random(20, 130)) move(0.45) pitch(60) leaf(0.9, 0.65) ]\n"
    "    Tuft(n - 1)" },
  { "beech", "Beech", LW_GROUP_BROADLEAF, 23, "#648547", 10.5, 0.62, 30, 0.6,
    "# A tall dome of rising limbs, with the leaves in level sprays.\n"
    "start -> wobble(2) F(4) Stem(0)\n"
    "Stem(t) if t < 1 -> F(0.48) roll(random(120, 155))\n"
    "    [ pitch(80 - 55 * t) sag(-0.05) wobble(7) Limb(3 - 0.9 * t * t) ]\n"
    "    Stem(t + 0.05)\n"
    "Stem(t) else -> Limb(1.8)\n"
    "Limb(s) if s > 1 -> F(s * 0.8) roll(random(-50, 50))\n"
    "    [ turn(random(35, 55)) Limb(s * 0.52) ]\n"
    "    [ turn(-random(35, 55)) Limb(s * 0.52) ]\n"
    "    Limb(s * random(0.6, 0.76))\n"
    "Limb(s) else -> F(s) pitch(25) Spray(7)\n"
    "Spray(n) if n > 0 -> turn(137)\n"
    "    [ pitch(random(-35, 45)) move(0.3) leaf(0.85, 0.6) ] Spray(n - 1)" },
  { "birch", "Birch", LW_GROUP_BROADLEAF, 16, "#7c9855", 6.5, 0.55, 32, 0.42,
    "# A slender stem, with steep branches that droop at their tips.\n"
    "start -> wobble(3) sag(-0.08) F(1.8) F(1.8) Stem(0)\n"
    "Stem(t) if t < 1 -> F(0.42) roll(random(115, 160))\n"
    "    [ pitch(50 - 24 * t) sag(0.1) wobble(6)\n"
    "      Branch(random(4.2, 6) - 3.4 * t) ]\n"
    "    Stem(t + 0.037)\n"
    "Branch(n) if n > 0 -> F(0.8) [ turn(random(30, 70)) Twig ]\n"
    "    [ turn(-random(30, 70)) Twig ] Branch(n - 1)\n"
    "Branch(n) else -> Twig\n"
    "Twig -> sag(0.7) F(0.4) Leaves F(0.4) Leaves F(0.35) Leaves\n"
    "Leaves -> roll(random(0, 360)) [ pitch(70) leaf(0.5, 0.34) ]\n"
    "    [ pitch(-60) leaf(0.5, 0.34) ]" },
  { "willow", "Willow", LW_GROUP_BROADLEAF, 13, "#7c9a68", 12, 0.95, 10, 0.7,
    "# Arching limbs, hung with long strands.\n"
    "start -> wobble(6) F(2) F(1.8) Limbs(58)\n"
    "Limbs(a) if a > 0 -> [ pitch(a) sag(0.04) Limb(random(2.6, 3.2)) ]\n"
    "    roll(137) F(0.3) Limbs(a - 9)\n"
    "Limb(s) if s > 1.2 -> F(s / 2) F(s / 2) roll(random(60, 120))\n"
    "    [ pitch(random(22, 40)) Limb(s * 0.7) ]\n"
    "    [ pitch(-random(22, 40)) Limb(s * 0.7) ]\n"
    "Limb(s) else -> F(s) Hang Hang Hang Hang\n"
    "Hang -> roll(90) [ pitch(65) sag(0.55) Strand(random(4, 9)) ]\n"
    "Strand(n) if n > 0 -> F(0.55) [ turn(30) leaf(0.8, 0.3) ]\n"
    "    [ roll(70) turn(-30) leaf(0.8, 0.3) ] Strand(n - 1)" },
  { "spruce", "Spruce", LW_GROUP_CONIFER, 24, "#466b50", 6, 0.66, 36, 0.6,
    "# One straight stem, with whorls that shorten toward the top.\n"
    "start -> F(2) Stem(1)\n"
    "Stem(t) if t > 0.04 -> Whorl(t, 6) roll(random(20, 40))\n"
    "    F(0.55 + 0.6 * t) Stem(t - 0.045)\n"
    "Stem(t) else -> leaf(1.2, 0.35) roll(90) leaf(1.2, 0.35)\n"
    "Whorl(t, n) if n > 0 -> roll(random(48, 72))\n"
    "    [ pitch(78 + 36 * t) sag(-0.07) Bough(t * random(3.7, 5)) ]\n"
    "    Whorl(t, n - 1)\n"
    "Bough(s) if s > 0.7 -> F(0.62) [ turn(50) Frond(s) ]\n"
    "    [ turn(-50) Frond(s) ] leaf(0.9, 0.45) Bough(s - 0.62)\n"
    "Bough(s) else -> leaf(0.5 + s, 0.45) roll(90) leaf(0.5 + s, 0.3)\n"
    "Frond(s) -> pitch(random(15, 45)) leaf(0.7 + 0.24 * s, 0.55)" },
  { "pine", "Pine", LW_GROUP_CONIFER, 21, "#547652", 10, 0.38, 40, 0.55,
    "# A long bare trunk, under a ragged crown of tufts.\n"
    "start -> wobble(3) sag(-0.1) F(3.5) F(3.5) [ pitch(85) F(1.2) ] F(2.5)\n"
    "    Stem(0)\n"
    "Stem(t) if t < 1 weight 5 -> F(0.36) roll(random(110, 165))\n"
    "    [ pitch(96 - 50 * t) wobble(11) Limb(random(1.5, 2.3) - 0.9 * t * t) ]\n"
    "    Stem(t + 0.048)\n"
    "Stem(t) if t < 1 -> F(0.5) Stem(t + 0.048)\n"
    "Stem(t) else -> Limb(0.9)\n"
    "Limb(s) if s > 0.65 -> F(s) [ turn(random(30, 55)) Limb(s * 0.55) ]\n"
    "    [ turn(-random(30, 55)) Limb(s * 0.55) ] Limb(s * 0.6)\n"
    "Limb(s) else -> sag(-0.6) F(s) Tuft(10)\n"
    "Tuft(n) if n > 0 -> roll(137)\n"
    "    [ pitch(random(35, 100)) leaf(0.75, 0.3) ] Tuft(n - 1)" },
  { "hawthorn", "Hawthorn", LW_GROUP_SHRUB, 4, "#5e7a46", 12, 0.6, 30, 0.5,
    "# A thicket of tangled stems.\n"
    "start -> wobble(14) Stems(70)\n"
    "Stems(a) if a > 0 -> [ pitch(a) sag(-0.18) Stem(random(0.9, 1.3)) ]\n"
    "    roll(137) Stems(a - 6)\n"
    "Stem(s) if s > 0.45 -> F(s) Leaves roll(90)\n"
    "    [ pitch(32) Stem(s * 0.7) ] [ pitch(-32) Stem(s * 0.7) ]\n"
    "Stem(s) else -> F(s) Leaves Leaves Leaves Leaves\n"
    "Leaves -> roll(random(60, 160)) [ pitch(70) leaf(0.4, 0.3) ]\n"
    "    [ pitch(-100) leaf(0.4, 0.3) ]" },
  { "juniper", "Juniper", LW_GROUP_SHRUB, 2.4, "#4b6c52", 4.5, 0.45, 42, 0.5,
    "# Low stems that sweep up at their ends.\n"
    "start -> wobble(8) Stems(92)\n"
    "Stems(a) if a > 5 -> [ pitch(a) sag(-0.14) Stem(random(4, 8)) ]\n"
    "    roll(137) Stems(a - 3.2)\n"
    "Stem(n) if n > 0 -> F(0.3) Shoot Shoot Shoot Shoot Stem(n - 1)\n"
    "Shoot -> roll(random(70, 130)) [ pitch(42) leaf(0.45, 0.16) ]" },
  { "sagebrush", "Sagebrush", LW_GROUP_SHRUB, 1.5, "#838f72", 12, 0.15, 30, 0.6,
    "# A grey cushion, for dry land.\n"
    "start -> wobble(12) Stems(85)\n"
    "Stems(a) if a > 0 -> [ pitch(a) sag(-0.2) Stem(random(0.4, 0.55)) ]\n"
    "    roll(137) Stems(a - 3.5)\n"
    "Stem(s) if s > 0.25 -> F(s) roll(90)\n"
    "    [ pitch(24) Stem(s * 0.65) ] [ pitch(-24) Stem(s * 0.65) ]\n"
    "Stem(s) else -> F(s) Leaf Leaf Leaf Leaf Leaf Leaf\n"
    "Leaf -> roll(137) [ pitch(random(20, 100)) leaf(0.24, 0.11) ]" },
};
/* clang-format on */

static gpointer
make_all (gpointer unused)
{
  GPtrArray *all = g_ptr_array_new ();
  for (const Entry *entry = entries; entry < entries + G_N_ELEMENTS (entries); entry++)
    {
      LwSpecies *species = lw_species_new (entry->id);
      LwSettings *settings = &species->settings;
      lw_set_text (settings, "name", entry->name);
      lw_set (settings, "group", entry->group);
      lw_set (settings, "height", entry->height);
      lw_set_text (settings, "colour", entry->colour);
      lw_set (settings, "warmth", entry->warmth);
      lw_set (settings, "moisture", entry->moisture);
      lw_set (settings, "slope", entry->slope);
      lw_set (settings, "abundance", entry->abundance);
      lw_species_set_rules (species, entry->rules);
      g_ptr_array_add (all, species);
    }
  return all;
}

const GPtrArray *
lw_built_in_species (void)
{
  static GOnce once = G_ONCE_INIT;
  return g_once (&once, make_all, NULL);
}

const LwSpecies *
lw_typical_species (LwSpeciesGroup group)
{
  guint index = 0;
  while (entries[index].group != group)
    index++;
  return lw_built_in_species ()->pdata[index];
}
