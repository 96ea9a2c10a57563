namespace EmbeddedQrpnn;

/// <summary>
/// Generated code names this type, so that the compiler's error against an older library says the remedy.
/// </summary>
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public static class RequiresEmbeddedQrpnn_0_3_OrLater
{
    public const int Contract = 3;
}
