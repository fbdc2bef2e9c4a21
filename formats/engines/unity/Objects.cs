// A tile's trees, buildings and markers.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using UnityEditor;
using UnityEngine;

namespace Landwright.Export
{
    public class Objects
    {
        enum Column { Row, Kind, Type, Asset, Name, X, Y, Z, Yaw, Scale, Width, Depth, Height }

        const float Footing = 2; // metres that a plain building reaches below its floor

        readonly Files files;
        readonly Transform buildings, markers;
        readonly Dictionary<string, GameObject> prefabs = new Dictionary<string, GameObject>();
        readonly Dictionary<string, string> paths =
            new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        readonly Material wall;
        readonly GameObject plainTree;

        public Objects(Files files, Transform root)
        {
            this.files = files;
            buildings = Attach(new GameObject("Buildings"), root);
            markers = Attach(new GameObject("Markers"), root);
            wall = files.Paint("building", 0xc9b8a3);
            plainTree = AssetDatabase.LoadAssetAtPath<GameObject>(files.BuiltPath("tree.prefab"));
            if (plainTree == null)
                plainTree = MakePlainTree();
            foreach (string path in AssetDatabase.FindAssets("t:Prefab").Select(AssetDatabase.GUIDToAssetPath))
                paths[path] = paths[Path.GetFileNameWithoutExtension(path)] = path;
        }

        public static Transform Attach(GameObject child, Transform parent)
        {
            child.transform.SetParent(parent, false);
            return child.transform;
        }

        static float Number(List<string> row, Column column)
        {
            return float.Parse(row[(int)column], CultureInfo.InvariantCulture);
        }

        static Vector3 Place(List<string> row)
        {
            return new Vector3(Number(row, Column.X), Number(row, Column.Y), Number(row, Column.Z));
        }

        // By its name or its path; null if the project has none.
        GameObject Prefab(string asset)
        {
            if (!prefabs.ContainsKey(asset))
            {
                prefabs[asset] = paths.ContainsKey(asset)
                    ? AssetDatabase.LoadAssetAtPath<GameObject>(paths[asset]) : null;
                if (prefabs[asset] == null && asset != "marker")
                    Debug.Log("Landwright: there is no prefab \"" + asset + "\", so a plain shape stands in.");
            }
            return prefabs[asset];
        }

        // One metre tall and wide. A terrain turns a tree, and draws any shader, if it has an LODGroup.
        GameObject MakePlainTree()
        {
            var tree = new GameObject("tree");
            Renderer[] parts =
            {
                Shape(PrimitiveType.Cube, tree.transform, 0.2f, new Vector3(0.06f, 0.4f, 0.06f),
                      files.Paint("bark", 0x5b4634)),
                Shape(PrimitiveType.Sphere, tree.transform, 0.6f, new Vector3(1, 0.8f, 1),
                      files.Paint("leaves", 0x47683c)),
            };
            foreach (Renderer part in parts)
                UnityEngine.Object.DestroyImmediate(part.GetComponent<Collider>());
            tree.AddComponent<LODGroup>().SetLODs(new[] { new LOD(0.005f, parts) });
            GameObject prefab = PrefabUtility.SaveAsPrefabAsset(tree, files.BuiltPath("tree.prefab"));
            UnityEngine.Object.DestroyImmediate(tree);
            return prefab;
        }

        static Renderer Shape(PrimitiveType type, Transform parent, float middle, Vector3 size, Material paint)
        {
            Transform shape = Attach(GameObject.CreatePrimitive(type), parent);
            shape.localPosition = new Vector3(0, middle, 0);
            shape.localScale = size;
            shape.GetComponent<Renderer>().sharedMaterial = paint;
            return shape.GetComponent<Renderer>();
        }

        public void Place(string suffix, Terrain terrain)
        {
            var assets = new List<string>();
            var trees = new List<TreeInstance>();
            foreach (List<string> row in files.Rows("objects" + suffix + ".csv"))
            {
                string asset = row[(int)Column.Asset];
                if (row[(int)Column.Kind] != "tree")
                {
                    Stand(row, row[(int)Column.Kind] == "building");
                    continue;
                }
                if (!assets.Contains(asset))
                    assets.Add(asset);
                trees.Add(Tree(row, assets.IndexOf(asset), terrain));
            }
            terrain.terrainData.treePrototypes = assets
                .Select(asset => new TreePrototype { prefab = Prefab(asset) != null ? Prefab(asset) : plainTree })
                .ToArray();
            terrain.terrainData.SetTreeInstances(trees.ToArray(), true);
        }

        // A tree's place is in 0..1 of its terrain.
        TreeInstance Tree(List<string> row, int prototype, Terrain terrain)
        {
            Vector3 at = Place(row) - terrain.transform.localPosition, size = terrain.terrainData.size;
            bool plain = Prefab(row[(int)Column.Asset]) == null;
            return new TreeInstance
            {
                prototypeIndex = prototype,
                position = new Vector3(at.x / size.x, at.y / size.y, at.z / size.z),
                rotation = (Number(row, Column.Yaw) + 360) % 360 * Mathf.Deg2Rad,
                widthScale = Number(row, plain ? Column.Width : Column.Scale),
                heightScale = Number(row, plain ? Column.Height : Column.Scale),
                color = Files.Colour(0xffffff, 255),
                lightmapColor = Files.Colour(0xffffff, 255),
            };
        }

        void Stand(List<string> row, bool isBuilding)
        {
            GameObject prefab = Prefab(row[(int)Column.Asset]);
            Transform thing = Attach(
                prefab != null ? (GameObject)PrefabUtility.InstantiatePrefab(prefab) : new GameObject(),
                isBuilding ? buildings : markers);
            thing.name = row[(int)(row[(int)Column.Name] != "" ? Column.Name : Column.Type)];
            thing.localPosition = Place(row);
            thing.localRotation = Quaternion.Euler(0, Number(row, Column.Yaw), 0) * thing.localRotation;
            if (prefab != null || !isBuilding)
            {
                thing.localScale *= Number(row, Column.Scale);
                return;
            }
            float height = Number(row, Column.Height);
            Shape(PrimitiveType.Cube, thing, (height - Footing) / 2,
                  new Vector3(Number(row, Column.Width), height + Footing, Number(row, Column.Depth)), wall);
        }
    }
}
