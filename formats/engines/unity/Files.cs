// The export's files, and the assets that are made from them in Built/ beside those.
using System;
using System.Collections.Generic;
using System.IO;
using System.Text;
using UnityEditor;
using UnityEngine;
using UnityEngine.Rendering;

namespace Landwright.Export
{
    [Serializable]
    public class Description
    {
        public string name;
        public int tiles, samples; // `tiles` is 0 if the export is not cut
        public float side, lowest, highest;
        public string[] layers;

        public int Across { get { return Math.Max(tiles, 1); } }
    }

    public class Files
    {
        public readonly string Folder; // from the project's, which is where Unity works

        public Files(string folder)
        {
            string project = Path.GetDirectoryName(Path.GetFullPath(Application.dataPath));
            Folder = Path.GetFullPath(folder).Substring(project.Length + 1).Replace('\\', '/');
            if (!AssetDatabase.IsValidFolder(Folder + "/Built"))
                AssetDatabase.CreateFolder(Folder, "Built");
        }

        public string PathOf(string name)
        {
            return Folder + "/" + name;
        }

        public T Read<T>(string name)
        {
            return JsonUtility.FromJson<T>(File.ReadAllText(PathOf(name)));
        }

        // An apostrophe at the start of a cell only keeps spreadsheets from running it.
        public IEnumerable<List<string>> Rows(string name)
        {
            string text = File.ReadAllText(PathOf(name));
            var row = new List<string>();
            var cell = new StringBuilder();
            bool quoted = false;
            for (int i = text.IndexOf('\n') + 1; i < text.Length; i++)
            {
                char c = text[i];
                if (c == '"' && quoted && i + 1 < text.Length && text[i + 1] == '"')
                    cell.Append(text[i++]);
                else if (c == '"')
                    quoted = !quoted;
                else if (quoted || (c != ',' && c != '\n'))
                    cell.Append(c);
                else
                {
                    int start = cell.Length > 0 && cell[0] == '\'' ? 1 : 0;
                    row.Add(cell.ToString(start, cell.Length - start));
                    cell.Length = 0;
                    if (c != '\n')
                        continue;
                    yield return row;
                    row.Clear();
                }
            }
        }

        public string BuiltPath(string name)
        {
            return PathOf("Built/" + name);
        }

        public T Replace<T>(string name, T asset) where T : UnityEngine.Object
        {
            AssetDatabase.DeleteAsset(BuiltPath(name));
            AssetDatabase.CreateAsset(asset, BuiltPath(name));
            return asset;
        }

        // The designer may have changed it since, so it is made only if it is not there.
        public T Keep<T>(string name, Func<T> make) where T : UnityEngine.Object
        {
            T asset = AssetDatabase.LoadAssetAtPath<T>(BuiltPath(name));
            return asset != null ? asset : Replace(name, make());
        }

        public Material Paint(string name, int colour)
        {
            return Keep(name + ".mat", () =>
            {
                RenderPipelineAsset pipeline = GraphicsSettings.currentRenderPipeline;
                Material material = pipeline != null ? new Material(pipeline.defaultMaterial)
                                                     : new Material(Shader.Find("Standard"));
                material.color = Colour(colour, 255);
                return material;
            });
        }

        public static Color32 Colour(int rgb, byte alpha)
        {
            return new Color32((byte)(rgb >> 16 & 255), (byte)(rgb >> 8 & 255), (byte)(rgb & 255), alpha);
        }
    }
}
