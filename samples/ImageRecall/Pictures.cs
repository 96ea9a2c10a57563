using EmbeddedQrpnn;

namespace ImageRecall;

[QrpnnModel("pictures.qrpnn")]
internal static partial class Pictures;
