namespace EmbeddedQrpnn;

/// <summary>How a pixel's colour lies in memory. A name gives the order of the bytes.</summary>
public enum PixelFormat
{
    /// <summary>Red, green, blue.</summary>
    Rgb24,

    /// <summary>Blue, green, red, as OpenCV has it.</summary>
    Bgr24,

    /// <summary>Red, green, blue and opacity, not premultiplied.</summary>
    Rgba32,

    /// <summary>Blue, green, red and opacity, not premultiplied.</summary>
    Bgra32,

    /// <summary>Five bits of red, six of green and five of blue, with the low byte first.</summary>
    Rgb565,

    /// <summary>The same with the high byte first, as most camera modules and SPI displays have it.</summary>
    Rgb565BigEndian,

    /// <summary>One byte of brightness.</summary>
    Gray8,

    /// <summary>Red, green, blue and a byte that is ignored.</summary>
    Rgbx32,

    /// <summary>Blue, green, red and a byte that is ignored, as screen captures have it.</summary>
    Bgrx32,

    /// <summary>Y, U, Y and V for each two pixels, as USB cameras have it: BT.601 with a luma from 16 to 235.</summary>
    Yuyv,

    /// <summary>The same in the order U, Y, V, Y.</summary>
    Uyvy,
}
