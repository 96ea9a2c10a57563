using System.Collections.Generic;
using System.Linq;
using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Format;

/// <summary>Packs and checks the block that <see cref="StoredPictures"/> reads.</summary>
internal static class PictureBlock
{
    public const string Name = "pictures";

    public static byte[] Pack(IReadOnlyList<(int Width, int Height, byte[] Pixels)> pictures)
    {
        int at = pictures.Count * StoredPictures.EntryBytes;
        byte[] block = new byte[at + pictures.Sum(picture => picture.Pixels.Length)];
        for (int index = 0, entry = 0; index < pictures.Count; index++, entry += StoredPictures.EntryBytes)
        {
            (int width, int height, byte[] pixels) = pictures[index];
            Words.Write(block, entry, at);
            Words.Write(block, entry + StoredPictures.WidthAt, width);
            Words.Write(block, entry + StoredPictures.HeightAt, height);
            pixels.CopyTo(block, at);
            at += pixels.Length;
        }

        return block;
    }

    /// <summary>Whether the pictures follow their entries one after another, and fill the block.</summary>
    public static bool IsSound(ModelData model)
    {
        byte[] block = model.Pictures;
        double end = model.Memories * StoredPictures.EntryBytes;
        if (model.Encoding is not ImagePatterns || block.Length < end)
        {
            return false;
        }

        ModelSpec spec = model.Describe();
        for (int index = 0; index < model.Memories; index++)
        {
            int width = StoredPictures.Width(spec.View, block, index),
                height = StoredPictures.Height(spec.View, block, index);
            if (width < 1 || height < 1 || Words.Read(block, index * StoredPictures.EntryBytes) != end)
            {
                return false;
            }

            end += (double)width * height * Pixels.Size(StoredPictures.Format(spec.View));
        }

        return end == block.Length;
    }
}
