// As much of Unity's API as the exported scripts call, with the meanings that its manual gives.
// It runs their menu item, and prints what the scene then holds as "name|numbers". The arguments
// are the prefabs that the project has.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.Serialization.Json;
using System.Text;
using UnityEngine;

namespace UnityEngine.Rendering
{
    public enum IndexFormat { UInt16, UInt32 }
    public class RenderPipelineAsset { public Material defaultMaterial; }
    public static class GraphicsSettings { public static RenderPipelineAsset currentRenderPipeline; }
}

namespace UnityEngine
{
    public struct Vector2 { public Vector2(float x, float y) { } }

    public struct Vector3
    {
        public float x, y, z;
        public Vector3(float x, float y, float z) { this.x = x; this.y = y; this.z = z; }
        public Vector3 normalized { get { return this * (float)(1 / Math.Sqrt(x * x + y * y + z * z)); } }
        public static Vector3 operator +(Vector3 a, Vector3 b) { return new Vector3(a.x + b.x, a.y + b.y, a.z + b.z); }
        public static Vector3 operator -(Vector3 a, Vector3 b) { return a + b * -1; }
        public static Vector3 operator *(Vector3 a, float k) { return new Vector3(a.x * k, a.y * k, a.z * k); }
    }

    public struct Quaternion
    {
        internal float yaw;
        public static Quaternion Euler(float x, float y, float z) { return new Quaternion { yaw = y }; }
        public static Quaternion operator *(Quaternion a, Quaternion b) { return Euler(0, a.yaw + b.yaw, 0); }
    }

    public struct Color32
    {
        float[] channels;
        public Color32(byte r, byte g, byte b, byte a) { channels = new[] { r / 255f, g / 255f, b / 255f, a / 255f }; }
        public static implicit operator Color(Color32 colour) { return new Color { channels = colour.channels }; }
    }

    public struct Color
    {
        internal float[] channels;
        public float this[int i] { get { return channels[i]; } }
        public static Color Lerp(Color a, Color b, float t)
        {
            return new Color { channels = a.channels.Zip(b.channels, (p, q) => p + t * (q - p)).ToArray() };
        }
    }

    public static class Mathf { public const float Deg2Rad = (float)Math.PI / 180; }
    public static class Application { public static string dataPath = Path.GetFullPath("Assets"); }

    public static class Debug
    {
        public static void Log(object message) { }
        public static void LogWarning(object message) { throw new Exception(message.ToString()); }
    }

    public static class JsonUtility
    {
        public static T FromJson<T>(string json)
        {
            return (T)new DataContractJsonSerializer(typeof(T)).ReadObject(new MemoryStream(Encoding.UTF8.GetBytes(json)));
        }
    }

    public class Object
    {
        public virtual string name { get; set; }
        public static void DestroyImmediate(Object gone) { }
    }

    public class Component : Object
    {
        public GameObject gameObject;
        public Transform transform { get { return gameObject.transform; } }
        public override string name { get { return gameObject.name; } set { gameObject.name = value; } }
        public T GetComponent<T>() where T : Component { return gameObject.GetComponent<T>(); }
    }

    public class Transform : Component
    {
        internal readonly List<Transform> children = new List<Transform>();
        public Vector3 localPosition, localScale;
        public Quaternion localRotation;
        public void SetParent(Transform parent, bool worldPositionStays) { parent.children.Add(this); }
    }

    public enum PrimitiveType { Sphere, Cube }

    public class GameObject : Object
    {
        readonly List<Component> components = new List<Component>();
        public readonly Transform transform;
        public GameObject(string name = "") { this.name = name; transform = AddComponent<Transform>(); }
        public T GetComponent<T>() where T : Component { return components.OfType<T>().FirstOrDefault(); }
        public static GameObject Find(string name) { return null; }
        public static GameObject CreatePrimitive(PrimitiveType type) { return new GameObject().AddComponent<MeshRenderer>().gameObject; }
        public T AddComponent<T>() where T : Component, new()
        {
            components.Add(new T { gameObject = this });
            return (T)components.Last();
        }
    }

    public class Shader : Object { public static Shader Find(string name) { return new Shader(); } }
    public class Material : Object { public Color color; public Material(Shader shader) { } public Material(Material source) { } }
    public class Renderer : Component { public Material sharedMaterial; }
    public class MeshRenderer : Renderer { }
    public class MeshFilter : Component { public Mesh sharedMesh; }
    public class Collider : Component { }
    public class MeshCollider : Collider { public Mesh sharedMesh; }
    public struct LOD { public LOD(float screenRelativeTransitionHeight, Renderer[] renderers) { } }
    public class LODGroup : Component { public void SetLODs(LOD[] lods) { } }

    public class Mesh : Object
    {
        internal Vector3[] corners;
        internal int[] triangles;
        public Rendering.IndexFormat indexFormat;
        public void SetVertices(List<Vector3> list) { corners = list.ToArray(); }
        public void SetUVs(int channel, List<Vector2> list) { }
        public void SetTriangles(List<int> list, int submesh) { triangles = list.ToArray(); }
        public void RecalculateNormals() { }
    }

    public class Texture2D : Object
    {
        Color32[] pixels;
        public Texture2D(int width, int height) { }
        public void SetPixels32(Color32[] colours) { pixels = colours; }
        public Color32[] GetPixels32() { return pixels; }
        public void Apply() { }

        // The test has unpacked each PNG beside it, with the bottom row first.
        public bool LoadImage(byte[] png)
        {
            byte[] raw = File.ReadAllBytes(Directory.GetFiles("Assets", "*.png", SearchOption.AllDirectories)
                .First(path => File.ReadAllBytes(path).SequenceEqual(png)) + ".rgba");
            pixels = Enumerable.Range(0, raw.Length / 4)
                .Select(i => new Color32(raw[4 * i], raw[4 * i + 1], raw[4 * i + 2], raw[4 * i + 3])).ToArray();
            return true;
        }
    }

    public class TerrainLayer : Object { public Texture2D diffuseTexture; }
    public class TreePrototype { public GameObject prefab; }

    public struct TreeInstance
    {
        public Vector3 position;
        public float widthScale, heightScale, rotation;
        public Color32 color, lightmapColor;
        public int prototypeIndex;
    }

    public class TerrainData : Object
    {
        internal float[,] heights; // [z, x]
        internal float[,,] weights;
        internal TreeInstance[] trees;
        public int heightmapResolution, alphamapResolution;
        public Vector3 size;
        public TerrainLayer[] terrainLayers;
        public TreePrototype[] treePrototypes;
        public void SetHeights(int x, int y, float[,] values) { heights = values; }
        public void SetAlphamaps(int x, int y, float[,,] values) { weights = values; }
        public void SetTreeInstances(TreeInstance[] instances, bool snapToHeightmap) { trees = instances; }
    }

    public class Terrain : Component
    {
        public TerrainData terrainData;
        public bool allowAutoConnect;
        public static GameObject CreateTerrainGameObject(TerrainData data)
        {
            Terrain terrain = new GameObject().AddComponent<Terrain>();
            terrain.terrainData = data;
            return terrain.gameObject;
        }
    }
}

namespace UnityEditor
{
    public class MenuItem : Attribute { public MenuItem(string itemName) { } }

    public static class Undo
    {
        internal static GameObject created;
        public static void RegisterCreatedObjectUndo(UnityEngine.Object made, string name) { created = (GameObject)made; }
        public static void DestroyObjectImmediate(UnityEngine.Object gone) { }
    }

    public static class EditorUtility
    {
        public static bool DisplayDialog(string title, string message, string ok, string cancel) { return true; }
        public static void DisplayProgressBar(string title, string info, float progress) { }
        public static void ClearProgressBar() { }
    }

    public static class PrefabUtility
    {
        public static GameObject SaveAsPrefabAsset(GameObject root, string path) { return root; }
        public static UnityEngine.Object InstantiatePrefab(UnityEngine.Object prefab) { return new GameObject(prefab.name); }
    }

    public static class AssetDatabase
    {
        static readonly Dictionary<string, UnityEngine.Object> assets = new Dictionary<string, UnityEngine.Object>();
        public static bool IsValidFolder(string path) { return Directory.Exists(path); }
        public static void CreateFolder(string parent, string name) { Directory.CreateDirectory(parent + "/" + name); }
        public static void DeleteAsset(string path) { assets.Remove(path); }
        public static void SaveAssets() { }
        public static string[] FindAssets(string filter) { return assets.Keys.Where(path => path.EndsWith(".prefab")).ToArray(); }
        public static string GUIDToAssetPath(string guid) { return guid; }
        public static T LoadAssetAtPath<T>(string path) where T : UnityEngine.Object { return assets.ContainsKey(path) ? (T)assets[path] : null; }
        public static void CreateAsset(UnityEngine.Object asset, string path)
        {
            if (!path.StartsWith("Assets/") || !Directory.Exists(Path.GetDirectoryName(path)))
                throw new Exception("no place for an asset: " + path);
            assets.Add(path, asset);
        }
    }

    static class Scene
    {
        static void Print(string name, params float[] numbers)
        {
            Console.WriteLine(name + "|" + string.Join(" ", numbers.Select(n => n.ToString("R", CultureInfo.InvariantCulture))));
        }

        static void PrintTerrain(TerrainData data, Vector3 at)
        {
            int last = data.heightmapResolution - 1, texels = data.alphamapResolution - 1;
            for (int z = 0; z <= last; z++)
                for (int x = 0; x <= last; x++)
                    Print("height", at.x + data.size.x * x / last, at.y + data.size.y * data.heights[z, x], at.z + data.size.z * z / last);
            for (int z = 0; z <= texels; z++)
                for (int x = 0; x <= texels; x++)
                    Print("weights", at.x + data.size.x * x / texels, at.z + data.size.z * z / texels,
                          Enumerable.Range(0, data.terrainLayers.Length).Sum(layer => data.weights[z, x, layer]),
                          data.weights[z, x, data.terrainLayers.Length - 1]);
            foreach (TreeInstance tree in data.trees)
                Print("tree " + data.treePrototypes[tree.prototypeIndex].prefab.name, at.x + data.size.x * tree.position.x,
                      at.y + data.size.y * tree.position.y, at.z + data.size.z * tree.position.z);
        }

        // A face shows from the side on which its corners run clockwise.
        static void PrintMesh(string name, Mesh mesh)
        {
            Print("mesh " + name, Enumerable.Range(0, mesh.triangles.Length / 3).Count(n =>
            {
                Vector3 a = mesh.corners[mesh.triangles[3 * n]], b = mesh.corners[mesh.triangles[3 * n + 1]] - a,
                        c = mesh.corners[mesh.triangles[3 * n + 2]] - a;
                return b.z * c.x - b.x * c.z > 0;
            }), mesh.triangles.Length / 3);
        }

        static void PrintAll(Transform thing)
        {
            Vector3 at = thing.localPosition;
            Print(thing.name, at.x, at.y, at.z, thing.localRotation.yaw);
            if (thing.GetComponent<Terrain>() != null)
                PrintTerrain(thing.GetComponent<Terrain>().terrainData, at);
            if (thing.GetComponent<MeshFilter>() != null)
                PrintMesh(thing.name, thing.GetComponent<MeshFilter>().sharedMesh);
            thing.children.ForEach(PrintAll);
        }

        static void Main(string[] prefabs)
        {
            Console.OutputEncoding = new UTF8Encoding(false);
            CultureInfo.CurrentCulture = new CultureInfo("de-DE");
            foreach (string name in prefabs)
                AssetDatabase.CreateAsset(new GameObject(name), "Assets/" + name + ".prefab");
            Assembly.GetExecutingAssembly().GetTypes().SelectMany(type => type.GetMethods())
                .Single(method => method.IsDefined(typeof(MenuItem))).Invoke(null, null);
            PrintAll(Undo.created.transform);
        }
    }
}
