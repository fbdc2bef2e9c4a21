// A tile's heights and layers.
using System;
using System.IO;
using System.Linq;
using UnityEngine;

namespace Landwright.Export
{
    public class Ground
    {
        const int FinestSplat = 2048;
        static readonly int[] Colours =
            { 0xd9c9a0, 0x8aa064, 0x66784e, 0x5d7458, 0x96805f, 0x8a8680, 0xf2f4f7, 0xa39a8c };

        readonly Files files;
        readonly Description world;
        readonly TerrainLayer[] layers;

        public Ground(Files files, Description world)
        {
            this.files = files;
            this.world = world;
            layers = world.layers.Select(Layer).ToArray();
        }

        // A texture's alpha is its smoothness.
        TerrainLayer Layer(string name, int index)
        {
            return files.Keep(name + ".terrainlayer", () =>
            {
                var texture = new Texture2D(4, 4);
                texture.SetPixels32(Enumerable.Repeat(Files.Colour(Colours[index], 0), 16).ToArray());
                texture.Apply();
                return new TerrainLayer { diffuseTexture = files.Replace(name + ".asset", texture) };
            });
        }

        // Setting the resolution changes the size, and splats are lost unless it is an asset first.
        public Terrain Build(string suffix)
        {
            TerrainData data = files.Replace("terrain" + suffix + ".asset", new TerrainData());
            data.heightmapResolution = world.samples;
            data.size = new Vector3(world.side, world.highest - world.lowest, world.side);
            data.SetHeights(0, 0, Heights(suffix));
            data.alphamapResolution = Math.Min(world.samples - 1, FinestSplat);
            data.terrainLayers = layers;
            data.SetAlphamaps(0, 0, Weights(suffix, data.alphamapResolution));
            Terrain terrain = Terrain.CreateTerrainGameObject(data).GetComponent<Terrain>();
            terrain.name = "Terrain" + suffix;
            terrain.allowAutoConnect = true;
            return terrain;
        }

        float[,] Heights(string suffix)
        {
            byte[] raw = File.ReadAllBytes(files.PathOf("height" + suffix + ".raw"));
            var heights = new float[world.samples, world.samples];
            for (int i = 0; i < world.samples * world.samples; i++)
                heights[i / world.samples, i % world.samples] = (raw[2 * i] | raw[2 * i + 1] << 8) / 65536f;
            return heights;
        }

        // Both grids run from edge to edge, and Unity gives a picture's pixels from the south.
        float[,,] Weights(string suffix, int size)
        {
            var weights = new float[size, size, layers.Length];
            float step = (world.samples - 1f) / (size - 1);
            for (int first = 0; first < layers.Length; first += 4)
            {
                var picture = new Texture2D(2, 2);
                picture.LoadImage(File.ReadAllBytes(files.PathOf("splat" + first / 4 + suffix + ".png")));
                Color32[] pixels = picture.GetPixels32();
                UnityEngine.Object.DestroyImmediate(picture);
                for (int z = 0; z < size; z++)
                    for (int x = 0; x < size; x++)
                    {
                        Color mixed = Between(pixels, x * step, z * step);
                        for (int channel = 0; channel < 4; channel++)
                            weights[z, x, first + channel] = mixed[channel];
                    }
            }
            return weights;
        }

        Color Between(Color32[] pixels, float x, float z)
        {
            int col = Math.Min((int)x, world.samples - 2), row = Math.Min((int)z, world.samples - 2);
            int south = row * world.samples + col, north = south + world.samples;
            return Color.Lerp(Color.Lerp(pixels[south], pixels[south + 1], x - col),
                              Color.Lerp(pixels[north], pixels[north + 1], x - col), z - row);
        }
    }
}
