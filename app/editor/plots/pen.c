#include "app/editor/plots/pen.h"

LwPen
lw_pen_of (GtkWidget *widget)
{
  GdkRGBA ink;
  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &ink);
  return (LwPen){ gtk_widget_get_pango_context (widget), ink.red, ink.green, ink.blue, ink.alpha };
}
