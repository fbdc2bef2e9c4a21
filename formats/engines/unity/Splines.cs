// Roads, rivers, lakes and the sea, as meshes.
using System;
using System.Collections.Generic;
using System.Linq;
using UnityEngine;
using UnityEngine.Rendering;

namespace Landwright.Export
{
    [Serializable]
    public class Knot
    {
        public float x, y, z, width;
    }

    [Serializable]
    public class Spline
    {
        public string kind;
        public Knot[] points;
    }

    [Serializable]
    public class SplineList
    {
        public Spline[] splines;
    }

    public class Splines
    {
        const float Lift = 0.15f; // metres, so that a road does not flicker in the ground
        const float Strip = 4; // metres: a lake is made of strips, which reach this far under its shore

        readonly Files files;
        readonly Transform root;
        readonly List<Vector3> corners = new List<Vector3>();
        readonly List<int> triangles = new List<int>();

        public Splines(Files files, Transform root)
        {
            this.files = files;
            this.root = root;
        }

        public void Build(Description world)
        {
            Spline[] all = files.Read<SplineList>("splines.json").splines;
            foreach (Spline way in all.Where(spline => spline.kind == "road" || spline.kind == "street"))
                AddRibbon(way.points, Lift);
            Finish("Roads", files.Paint("road", 0x8f887c), true);

            float side = world.side * world.Across;
            foreach (Spline river in all.Where(spline => spline.kind == "river"))
                AddRibbon(river.points, 0);
            foreach (Spline lake in all.Where(spline => spline.kind == "lake"))
                AddLake(lake.points);
            if (world.lowest < 0)
                AddRectangle(0, 0, side, side, 0);
            Finish("Water", files.Paint("water", 0x3a83a3), false);
        }

        // Joins the last two pairs of corners, each left then right, with faces that look up.
        void Join()
        {
            int n = corners.Count - 4;
            triangles.AddRange(new[] { n, n + 2, n + 3, n, n + 3, n + 1 });
        }

        void AddRibbon(Knot[] knots, float lift)
        {
            for (int i = 0; i < knots.Length; i++)
            {
                Knot here = knots[i], from = knots[Math.Max(i - 1, 0)], to = knots[Math.Min(i + 1, knots.Length - 1)];
                Vector3 middle = new Vector3(here.x, here.y + lift, here.z);
                Vector3 right = new Vector3(to.z - from.z, 0, from.x - to.x).normalized * (here.width / 2);
                corners.Add(middle - right);
                corners.Add(middle + right);
                if (i > 0)
                    Join();
            }
        }

        void AddRectangle(float west, float south, float east, float north, float y)
        {
            corners.AddRange(new[]
            {
                new Vector3(west, y, south), new Vector3(east, y, south),
                new Vector3(west, y, north), new Vector3(east, y, north),
            });
            Join();
        }

        void AddLake(Knot[] shore)
        {
            float north = shore.Max(knot => knot.z);
            for (float z = shore.Min(knot => knot.z) + Strip / 2; z < north; z += Strip)
            {
                var crossings = new List<float>();
                for (int i = 1; i < shore.Length; i++)
                {
                    Knot a = shore[i - 1], b = shore[i];
                    if (a.z <= z != b.z <= z)
                        crossings.Add(a.x + (z - a.z) / (b.z - a.z) * (b.x - a.x));
                }
                crossings.Sort();
                for (int i = 1; i < crossings.Count; i += 2)
                    AddRectangle(crossings[i - 1] - Strip, z - Strip / 2, crossings[i] + Strip, z + Strip / 2, shore[0].y);
            }
        }

        void Finish(string name, Material paint, bool solid)
        {
            if (triangles.Count == 0)
                return;
            var mesh = new Mesh { indexFormat = IndexFormat.UInt32 };
            mesh.SetVertices(corners);
            mesh.SetUVs(0, corners.Select(corner => new Vector2(corner.x, corner.z)).ToList());
            mesh.SetTriangles(triangles, 0);
            mesh.RecalculateNormals();
            corners.Clear();
            triangles.Clear();

            GameObject holder = Objects.Attach(new GameObject(name), root).gameObject;
            holder.AddComponent<MeshFilter>().sharedMesh = files.Replace(name + "-mesh.asset", mesh);
            holder.AddComponent<MeshRenderer>().sharedMaterial = paint;
            if (solid)
                holder.AddComponent<MeshCollider>().sharedMesh = mesh;
        }
    }
}
