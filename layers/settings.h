/* Declared parameters, and the values that a world, a layer or a feature gives them.
 *
 * One declaration drives the XML, the inspector, the keys of cached results and the reference. */
#pragma once

#include "layers/geometry/hash.h"

#define LW_AUTOMATIC NAN
#define LW_HIGHEST_SEED 9007199254740991.0

typedef enum
{
  LW_NUMBER,
  LW_INTEGER,
  LW_CHOICE,
  LW_SWITCH,
  LW_TEXT
} LwParamType;

typedef enum
{
  LW_PARAM_INERT = 1 << 0,  /* has no effect on what is generated */
  LW_PARAM_AGENT = 1 << 1,  /* tunes an agent; the inspector folds it away */
  LW_PARAM_HIDDEN = 1 << 2, /* the editor keeps it, and does not show it */
} LwParamFlags;

typedef struct
{
  const char *name, *label;
} LwChoice;

/* Lists of parameters and of choices end with one that has no name. Labels and help are marked for
 * translation, and are translated where they are shown. */
typedef struct
{
  const char *name, *label;
  LwParamType type;
  double min, max;
  double fallback; /* a choice's index; LW_AUTOMATIC where the generator decides */
  const char *unit, *help;
  LwParamFlags flags;
  double usual; /* where the inspector starts from, when the value is automatic */
  const LwChoice *choices;

  /* It applies only while the choice `when` is one of these, a bit for each. */
  const char *when;
  guint when_choices;
} LwParam;

typedef struct
{
  gboolean given;
  double number;
  char *text;
} LwValue;

typedef struct
{
  const LwParam *params;
  guint count;
  LwValue *values;
} LwSettings;

void lw_settings_init (LwSettings *settings, const LwParam *params);
void lw_settings_copy (LwSettings *settings, const LwSettings *from);
void lw_settings_clear (LwSettings *settings);

/* In any letter case. NULL if none is declared. */
const LwParam *lw_settings_find (const LwSettings *settings, const char *name);
gboolean lw_settings_applies (const LwSettings *settings, const LwParam *param);

/* Whether both have the same value for one of their parameters, be it given or the default. */
gboolean lw_settings_agree (const LwSettings *a, const LwSettings *b, const LwParam *param);

/* These take the name of a declared parameter. */
double lw_get (const LwSettings *settings, const char *name);
int lw_get_int (const LwSettings *settings, const char *name);
const char *lw_get_text (const LwSettings *settings, const char *name);
/* Clamps to the declared range. LW_AUTOMATIC goes back to the default. */
void lw_set (LwSettings *settings, const char *name, double number);
/* Both drop the characters that XML cannot hold. The first returns a new string. */
char *lw_text_for_xml (const char *text);
void lw_set_text (LwSettings *settings, const char *name, const char *text);

/* In any letter case. Otherwise the error is LW_ERROR_USAGE, and lists the choices. */
gboolean lw_choice_parse (const LwChoice *choices, const char *word, int *index, GError **error);
/* Spaces round a value are no part of it, here and in what lw_settings_format() gives. */
gboolean lw_settings_parse (LwSettings *settings, const LwParam *param, const char *text,
                            GError **error);
/* A new string, or NULL if the value was left at its default. */
char *lw_settings_format (const LwSettings *settings, const LwParam *param);
/* Of all the values that bear on generation. */
LwHash lw_settings_hash (const LwSettings *settings, LwHash hash);
