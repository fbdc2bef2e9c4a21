#include "formats/heights/geotiff.h"

#define TAG_PIXEL_SCALE 33550
#define TAG_TIE_POINT 33922
#define TAG_TRANSFORMATION 34264
#define TAG_GEO_KEYS 34735
#define TAG_GEO_DOUBLES 34736
#define TAG_GEO_TEXT 34737
#define TAG_METADATA 42112
#define TAG_NO_DATA 42113

#define KEY_MODEL 1024
#define KEY_RASTER 1025
#define KEY_GEOGRAPHIC_SYSTEM 2048
#define KEY_ANGULAR_UNIT 2054
#define KEY_PROJECTED_SYSTEM 3072
#define KEY_LINEAR_UNIT 3076
#define KEY_LINEAR_UNIT_SIZE 3077
#define KEY_VERTICAL_SYSTEM 4096
#define KEY_VERTICAL_UNIT 4099

#define MODEL_GEOGRAPHIC 2
#define RASTER_POINTS 2
#define WEB_MERCATOR 3857
#define MERCATOR_RADIUS 6378137.0
#define FOOT 0.3048
#define SURVEY_FOOT (1200.0 / 3937)

typedef struct
{
  const void *values;
  guint32 count;
} Tag;

/* The library declares a tag that it does not know as the file has it, which may be any way. */
static Tag
find_tag (TIFF *file, guint32 number, TIFFDataType type)
{
  const TIFFField *field = TIFFFindField (file, number, TIFF_ANY);
  Tag tag = { 0 };
  guint16 few = 0;
  if (!field || TIFFFieldDataType (field) != type)
    return tag;
  if (TIFFFieldPassCount (field) && TIFFFieldReadCount (field) == TIFF_VARIABLE2)
    TIFFGetField (file, number, &tag.count, &tag.values);
  else if (TIFFFieldPassCount (field) && TIFFGetField (file, number, &few, &tag.values))
    tag.count = few;
  else if (!TIFFFieldPassCount (field) && type == TIFF_ASCII
           && TIFFGetField (file, number, &tag.values))
    tag.count = (guint32) strlen (tag.values);
  return tag.values ? tag : (Tag){ 0 };
}

static char *
text_tag (TIFF *file, guint32 number)
{
  Tag tag = find_tag (file, number, TIFF_ASCII);
  return g_strndup (tag.values ? tag.values : "", tag.count);
}

/* 0 if it is not there. */
static double
geo_key (TIFF *file, int key)
{
  Tag tag = find_tag (file, TAG_GEO_KEYS, TIFF_SHORT),
      doubles = find_tag (file, TAG_GEO_DOUBLES, TIFF_DOUBLE);
  const guint16 *keys = tag.values;
  for (guint32 at = 4; at + 3 < tag.count; at += 4)
    if (keys[at] == key && keys[at + 1] == 0)
      return keys[at + 3];
    else if (keys[at] == key && keys[at + 1] == TAG_GEO_DOUBLES && keys[at + 3] < doubles.count)
      return ((const double *) doubles.values)[keys[at + 3]];
  return 0;
}

static double
number_or (const char *text, double otherwise)
{
  char *end = NULL;
  double number = text ? g_ascii_strtod (text, &end) : 0;
  return text && end > text ? number : otherwise;
}

double
lw_geotiff_no_data (TIFF *file)
{
  g_autofree char *text = text_tag (file, TAG_NO_DATA);
  return number_or (text, NAN);
}

/* A new string: the text of the first band's <Item> that has a role; or NULL. */
static char *
metadata_item (const char *xml, const char *role)
{
  g_autofree char *start = g_strdup_printf ("sample=\"0\" role=\"%s\">", role);
  const char *found = strstr (xml, start);
  return found ? g_strndup (found + strlen (start), strcspn (found + strlen (start), "<")) : NULL;
}

/* Metres in the unit with an EPSG code; 0 if it is not known. */
static double
length_of (double code)
{
  return code == 9001   ? 1
         : code == 9002 ? FOOT
         : code == 9003 ? SURVEY_FOOT
         : code == 9036 ? 1000
                        : 0;
}

/* 0 if the file does not say. */
static double
vertical_unit (TIFF *file, const char *metadata)
{
  static const struct
  {
    const char *name;
    double metres;
  } names[] = { { "m", 1 },
                { "metre", 1 },
                { "meter", 1 },
                { "ft", FOOT },
                { "foot", FOOT },
                { "feet", FOOT },
                { "US survey foot", SURVEY_FOOT },
                { "ftUS", SURVEY_FOOT },
                { "us-ft", SURVEY_FOOT },
                { "cm", 0.01 },
                { "mm", 0.001 } };
  g_autofree char *name = metadata_item (metadata, "unittype");
  for (guint n = 0; name && n < G_N_ELEMENTS (names); n++)
    if (g_ascii_strcasecmp (name, names[n].name) == 0)
      return names[n].metres;
  /* NGVD29 and NAVD88 in survey feet, NAVD88 in feet, and NAVD88 in metres. */
  double system = geo_key (file, KEY_VERTICAL_SYSTEM),
         unit = length_of (geo_key (file, KEY_VERTICAL_UNIT));
  return unit > 0                           ? unit
         : system == 5702 || system == 6360 ? SURVEY_FOOT
         : system == 8228                   ? FOOT
                                            : system == 5703;
}

/* 0 if the file does not say. GeoTIFF 1.1 leaves the unit to the EPSG's list, but the names there
 * show feet, as in "NAD83 / New York Long Island (ftUS) + NAVD88 height (ftUS)". */
static double
horizontal_unit (TIFF *file)
{
  double unit = length_of (geo_key (file, KEY_LINEAR_UNIT));
  if (unit > 0 || (unit = geo_key (file, KEY_LINEAR_UNIT_SIZE)) != 0)
    return unit;
  g_autofree char *name = text_tag (file, TAG_GEO_TEXT);
  name[strcspn (name, "+|")] = '\0';
  return strstr (name, "(ftUS)") ? SURVEY_FOOT : strstr (name, "(ft)") ? FOOT : 0;
}

static gboolean
read_units (TIFF *file, LwReading *reading, double horizontal, GError **error)
{
  g_autofree char *metadata = text_tag (file, TAG_METADATA);
  g_autofree char *scale = metadata_item (metadata, "scale");
  g_autofree char *offset = metadata_item (metadata, "offset");
  double unit = vertical_unit (file, metadata);
  if (unit == 0 && horizontal != 1)
    lw_note (reading->heights->notes,
             _ ("Its cells are not in metres, but it gives no unit for its "
                "heights, so they are taken as metres."));
  else if (unit > 0 && unit != 1)
    lw_note (reading->heights->notes,
             _ ("Its heights are in units of %.4f m, and are made metres."), unit);
  unit = unit > 0 ? unit : 1;
  reading->unit = unit * number_or (scale, 1);
  reading->datum = unit * number_or (offset, 0);
  return lw_check_size (_ ("the scale of its heights"), fabs (reading->unit), error)
         && (isfinite (reading->datum)
             || lw_check_size (_ ("the offset of its heights"), reading->datum, error));
}

static void
turn_over (LwReading *reading)
{
  gsize rows = (gsize) reading->heights->rows;
  for (gsize row = 0; row < rows / 2; row++)
    for (int col = 0; col < reading->heights->cols; col++)
      {
        float *one = lw_reading_row (reading, row) + col, held = *one;
        float *other = lw_reading_row (reading, rows - 1 - row) + col;
        *one = *other;
        *other = held;
      }
}

/* The steps on the map from one column to the next and from one row to the next, and the y of the
 * first. FALSE if the file has none. */
static gboolean
find_steps (TIFF *file, LwVec *across, LwVec *down, double *top)
{
  Tag scale = find_tag (file, TAG_PIXEL_SCALE, TIFF_DOUBLE),
      tie = find_tag (file, TAG_TIE_POINT, TIFF_DOUBLE),
      matrix = find_tag (file, TAG_TRANSFORMATION, TIFF_DOUBLE);
  const double *size = scale.values, *point = tie.values, *m = matrix.values;
  if (scale.count >= 2)
    {
      *across = (LwVec){ size[0], 0 };
      *down = (LwVec){ 0, -size[1] };
      *top = tie.count >= 6 ? point[4] + point[1] * size[1] : 0;
    }
  else if (matrix.count >= 16)
    {
      *across = (LwVec){ m[0], m[4] };
      *down = (LwVec){ m[1], m[5] };
      *top = m[7];
    }
  return scale.count >= 2 || matrix.count >= 16;
}

/* Web Mercator's metres are true only on the equator. */
static gboolean
set_mercator (LwReading *reading, LwVec cell, double northing, GError **error)
{
  if (!(fabs (northing) < 4 * MERCATOR_RADIUS))
    return lw_fail (error, _ ("its middle is at a northing of %g, which is not on Earth"),
                    northing);
  double growth = lw_exp2 (northing / MERCATOR_RADIUS / G_LN2),
         shrinking = 2 / (growth + 1 / growth);
  lw_note (reading->heights->notes,
           _ ("It is in Web Mercator, which enlarges it %.2f times, and is given its true size."),
           1 / shrinking);
  return lw_reading_set_cell (reading, lw_scale (cell, shrinking), error);
}

gboolean
lw_geotiff_place (TIFF *file, LwReading *reading, GError **error)
{
  LwHeights *heights = reading->heights;
  LwVec across, down;
  double top = 0;
  if (!find_steps (file, &across, &down, &top))
    return read_units (file, reading, 1, error);
  LwVec cell = { lw_length (across), lw_length (down) };
  gboolean turned = across.y != 0 || down.x != 0;
  if (turned)
    lw_note (heights->notes, _ ("Its grid is at an angle to north, and is laid upright."));
  else if (across.x < 0)
    return lw_check_size (_ ("the cell size"), across.x, error);
  if (lw_cross (across, down) > 0)
    {
      turn_over (reading);
      lw_note (heights->notes, _ ("Its first row is its southmost, so it is turned north up."));
    }
  double short_by = geo_key (file, KEY_RASTER) == RASTER_POINTS ? 1 : 0;
  double middle =
      top + (down.y * (heights->rows - short_by) + across.y * (heights->cols - short_by)) / 2;

  double model = geo_key (file, KEY_MODEL), system = geo_key (file, KEY_PROJECTED_SYSTEM);
  if (model == MODEL_GEOGRAPHIC
      || (model == 0 && system == 0 && geo_key (file, KEY_GEOGRAPHIC_SYSTEM) != 0))
    {
      double code = geo_key (file, KEY_ANGULAR_UNIT); /* radians, seconds and grads */
      double degrees = code == 9101   ? 1 / LW_DEGREE
                       : code == 9104 ? 1 / 3600.0
                       : code == 9105 ? 0.9
                                      : 1;
      return lw_reading_set_degrees (reading, lw_scale (cell, degrees), middle * degrees, error)
             && read_units (file, reading, 1, error);
    }
  if (system == WEB_MERCATOR)
    return set_mercator (reading, cell, middle, error) && read_units (file, reading, 1, error);
  double unit = horizontal_unit (file);
  if (unit == 0 && model == 0)
    return lw_reading_set_unnamed (reading, cell, middle, error)
           && read_units (file, reading, 1, error);
  if (unit == 0)
    lw_note (heights->notes, _ ("It names no unit for its cells, so they are taken as metres."));
  else if (unit != 1)
    lw_note (heights->notes, _ ("Its cells are in units of %.4f m, and are made metres."), unit);
  unit = unit != 0 ? unit : 1;
  return lw_reading_set_cell (reading, lw_scale (cell, unit), error)
         && read_units (file, reading, unit, error);
}
