// Builds a Landwright export into the open scene. Building again replaces what was built before.
using System.IO;
using System.Runtime.CompilerServices;
using UnityEditor;
using UnityEngine;

namespace Landwright.Export
{
    public static class Build
    {
        [MenuItem("Tools/Landwright/Build World")]
        public static void Run()
        {
            var files = new Files(Path.GetDirectoryName(Path.GetDirectoryName(ThisScript())));
            Description world = files.Read<Description>("terrain.json");
            string title = world.name.Replace('/', ' ') + " (" + Path.GetFileName(files.Folder) + ")";
            GameObject old = GameObject.Find("/" + title);
            if (old != null && !EditorUtility.DisplayDialog(
                    title, "Build it again? Changes made under it in the scene, and to its terrain, "
                    + "are lost. Its layers, materials and prefabs stay as they are.", "Build", "Cancel"))
                return;
            if (old != null)
                Undo.DestroyObjectImmediate(old);

            var root = new GameObject(title);
            Undo.RegisterCreatedObjectUndo(root, "Build " + title);
            try
            {
                BuildTiles(files, world, root.transform);
                new Splines(files, root.transform).Build(world);
                AssetDatabase.SaveAssets();
            }
            finally
            {
                EditorUtility.ClearProgressBar();
            }
        }

        static void BuildTiles(Files files, Description world, Transform root)
        {
            var ground = new Ground(files, world);
            var objects = new Objects(files, root);
            for (int n = 0; n < world.Across * world.Across; n++)
            {
                int x = n % world.Across, y = n / world.Across;
                string suffix = world.tiles > 0 ? "_x" + x + "_y" + y : "";
                EditorUtility.DisplayProgressBar(
                    "Landwright", "Terrain" + suffix, n / (float)(world.Across * world.Across));
                if (!File.Exists(files.PathOf("height" + suffix + ".raw")))
                {
                    Debug.LogWarning("Landwright: height" + suffix + ".raw is missing.");
                    continue;
                }
                Terrain terrain = ground.Build(suffix);
                terrain.transform.SetParent(root, false);
                terrain.transform.localPosition =
                    new Vector3(x * world.side, world.lowest, (world.Across - 1 - y) * world.side);
                objects.Place(suffix, terrain);
            }
        }

        static string ThisScript([CallerFilePath] string path = "")
        {
            return path;
        }
    }
}
