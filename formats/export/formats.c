/* All that can be exported. */
#include "formats/engines/engines.h"
#include "formats/export/writers.h"
#include "formats/map/sheet/vectors.h"
#include "formats/tiled/tiled.h"

#define FORMAT(...) (&(const LwFormat){ __VA_ARGS__ })

const LwFormat *const lw_formats[] = {
  FORMAT ("height", ".png", N_ ("16-bit PNG"), lw_sample_height, lw_write_height_png),
  FORMAT ("height", ".r16", N_ ("16-bit RAW (.r16)"), lw_sample_height, lw_write_height_raw),
  FORMAT ("height", ".raw", N_ ("16-bit RAW (.raw)"), lw_sample_height, lw_write_height_raw),
  FORMAT ("height", ".tif", N_ ("GeoTIFF in metres"), lw_sample_height, lw_write_tiff),
  FORMAT ("height", ".exr", N_ ("OpenEXR in metres"), lw_sample_height, lw_write_exr),
  FORMAT ("height", ".asc", N_ ("Esri ASCII grid"), lw_sample_height, lw_write_asc),
  FORMAT ("water-height", ".png", N_ ("16-bit PNG"), lw_sample_water_height, lw_write_height_png),
  FORMAT ("water-height", ".r16", N_ ("16-bit RAW (.r16)"), lw_sample_water_height,
          lw_write_height_raw),
  FORMAT ("water-height", ".raw", N_ ("16-bit RAW (.raw)"), lw_sample_water_height,
          lw_write_height_raw),
  FORMAT ("water-height", ".tif", N_ ("GeoTIFF in metres"), lw_sample_water_height, lw_write_tiff),
  FORMAT ("water-height", ".exr", N_ ("OpenEXR in metres"), lw_sample_water_height, lw_write_exr),
  FORMAT ("water-height", ".asc", N_ ("Esri ASCII grid"), lw_sample_water_height, lw_write_asc),
  FORMAT ("normals", ".png", N_ ("8-bit PNG"), lw_sample_normal, lw_write_normal_png,
          .channels = 3),
  FORMAT ("normals", ".tif", N_ ("GeoTIFF"), lw_sample_normal, lw_write_tiff, .channels = 3),
  FORMAT ("normals", ".exr", N_ ("OpenEXR"), lw_sample_normal, lw_write_exr, .channels = 3),
  FORMAT ("features", ".geojson", N_ ("GeoJSON"), NULL, lw_write_geojson),
  FORMAT ("map", ".svg", N_ ("SVG"), NULL, lw_write_map_svg, LW_LARGEST_VECTOR_MAP,
          LW_USUAL_VECTOR_MAP),
  FORMAT ("map", ".pdf", N_ ("PDF"), NULL, lw_write_map_pdf, LW_LARGEST_VECTOR_MAP,
          LW_USUAL_VECTOR_MAP),
  FORMAT ("map", ".png", N_ ("PNG"), lw_sample_map, lw_write_map_png),
  FORMAT ("map", ".tmx", N_ ("Tiled map"), NULL, lw_write_map_tmx, LW_LARGEST_TILED_MAP,
          LW_USUAL_TILED_MAP),
  FORMAT ("mask", ".png", N_ ("8-bit PNG"), lw_sample_mask, lw_write_mask_png),
  FORMAT ("mask", ".tif", N_ ("GeoTIFF"), lw_sample_mask, lw_write_tiff),
  NULL,
};

const LwPreset *const lw_presets[] = {
  &lw_preset_unity,
  &lw_preset_unreal,
  &lw_preset_tiled,
  NULL,
};
