/* Exports a plan. The editor and the command line both come through here. */
#pragma once

#include "formats/map/paint.h"

#define LW_DEFAULT_SIZE 1025
#define LW_LARGEST_SIZE 32769
#define LW_MOST_TILES 64 /* along a side */

typedef struct LwTask LwTask;

/* Fills `values`, with the top row north: floats, or pixels as 0xAARRGGBB. */
typedef void (*LwSampler) (const LwTask *task, LwWindow window, void *values);
typedef gboolean (*LwWriter) (LwTask *task, GError **error);

/* One kind of file. */
typedef struct
{
  const char *what, *extension;
  const char *label;
  LwSampler sample;
  LwWriter write;   /* the task's output is open */
  int largest_size; /* if that is less than LW_LARGEST_SIZE */
  int usual_size;   /* if that is not LW_DEFAULT_SIZE */
  int channels;     /* floats to a sample, if more than one */
} LwFormat;

/* A folder for one engine. */
typedef struct
{
  const char *name, *label;
  const int *sizes; /* that the engine accepts, rising, and ending with 0; NULL for any */
  int largest_size; /* as a format's */
  int usual_size;
  gboolean square;
  LwWriter write_tile;
  /* What all the tiles share. Every run writes it, so its bytes must not depend on which tiles the
   * run makes. The task is then of the whole export. */
  LwWriter write_shared;
} LwPreset;

/* Both end with NULL. The first format with an extension is what that usually means. */
extern const LwFormat *const lw_formats[];
extern const LwPreset *const lw_presets[];

typedef struct
{
  const char *path;
  const char *preset; /* or NULL. With one, `path` is a folder. */
  const char *what;   /* a format's, or "mask:NAME"; NULL for the extension's usual one */
  int size;           /* samples along the longer side of each tile; 0 for the default */
  int rows;           /* if above 0, the grid is exactly `size` by `rows` */
  int tiles;          /* along each side; 0 if it is not cut */
  gboolean has_region, has_range, has_tile;
  int tile_x, tile_y; /* the only one to make, counted from the north-west */
  LwBox region;
  double lowest, highest; /* the range of a 16-bit heightmap */
  LwMapStyle style;
  gboolean no_names, no_legend;                  /* on a map */
  const LwExporting *exporting;                  /* for the names of assets; may be NULL */
  void (*progress) (double done, gpointer data); /* may be NULL; called on the exporting thread */
  gpointer progress_data;
} LwExport;

/* Whether the name ends as that of some exported file does. */
gboolean lw_export_has_extension (const char *path);
/* Finds what is wrong with a request without generating anything. The error is LW_ERROR_USAGE.
 * `whole`, which may be NULL, is set to the samples of all its tiles together. */
gboolean lw_export_check (const LwExport *export, const LwWorld *world, LwWindow *whole,
                          GError **error);
/* Adds what the user should know to `notes`, an array of strings. If it fails or is cancelled, it
 * leaves no file and harms none. */
gboolean lw_export (const LwExport *export, const LwPlan *plan, const LwJob *job, GPtrArray *notes,
                    GError **error);
/* A new array of the names that may follow "mask:". */
GStrv lw_mask_names (void);
