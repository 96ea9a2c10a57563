namespace EmbeddedQrpnn.Training;

/// <summary>Copies of a picture under small affine maps, as another photograph might have framed it.</summary>
internal static class MovedCopies
{
    /// <summary>The deviations of the scale and the shear, and of the place as a share of the side.</summary>
    private const double Stretch = 0.04,
        Shift = 0.035;

    /// <summary>The picture is opaque.</summary>
    public static Picture Of(Picture picture, Random random)
    {
        double[] Line(double perX, double perY) =>
            [
                perX + (Stretch * Noise.Normal(random)),
                perY + (Stretch * Noise.Normal(random)),
                0.5 + (Shift * Noise.Normal(random)),
            ];

        (double[] across, double[] down) = (Line(1, 0), Line(0, 1));
        byte[] rgb = new byte[picture.Rgb.Length];
        for (int pixel = 0; pixel < picture.Width * picture.Height; pixel++)
        {
            // Places are shares of the sides, from the middle.
            double x = (((pixel % picture.Width) + 0.5) / picture.Width) - 0.5,
                y = (((pixel / picture.Width) + 0.5) / picture.Height) - 0.5;
            double fromX = (((across[0] * x) + (across[1] * y) + across[2]) * picture.Width) - 0.5;
            double fromY = (((down[0] * x) + (down[1] * y) + down[2]) * picture.Height) - 0.5;
            for (int channel = 0; channel < 3; channel++)
            {
                rgb[(3 * pixel) + channel] = (byte)Math.Round(Damage.Bilinear(picture, fromX, fromY, channel));
            }
        }

        return picture with
        {
            Rgb = rgb,
        };
    }
}
