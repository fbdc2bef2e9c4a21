/* What GeoTIFF's and GDAL's tags say of a TIFF's samples. */
#pragma once

#include "formats/heights/reading.h"

#include <tiffio.h>

/* NaN if it gives none. */
double lw_geotiff_no_data (TIFF *file);
/* Once the samples are read: sets their cell and their unit, and turns them north up. */
gboolean lw_geotiff_place (TIFF *file, LwReading *reading, GError **error);
