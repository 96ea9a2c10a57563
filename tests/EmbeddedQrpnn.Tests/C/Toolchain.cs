namespace EmbeddedQrpnn.Tests.C;

/// <summary>How to compile C for one machine, and how to run the result, which is named "program".</summary>
internal sealed record Toolchain(string[] Compile, string[] Link, string[] Run)
{
    public const string Host = "host",
        HostWithoutFpu = "host, as without an FPU",
        CortexM0 = "Cortex-M0",
        CortexM4F = "Cortex-M4F";

    public static readonly string[] Strict = Words(
        "-std=c99 -Wall -Wextra -Wconversion -pedantic -Wdouble-promotion -Wshadow -Wvla -Werror"
    );

    public static readonly string[] M0 = Words("arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb"),
        M4F = Words("arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16");

    /// <summary>Skips the test if the machine's tools are not installed.</summary>
    public static Toolchain For(string machine)
    {
        Toolchain tools = machine switch
        {
            Host => Sanitized("-DQRPNN_SOFT_FLOAT=0"),
            HostWithoutFpu => Sanitized("-DQRPNN_SOFT_FLOAT=1"),
            CortexM0 => Emulated(M0, "microbit -global nrf51-soc.sram-size=262144"),
            _ => Emulated(M4F, "mps2-an386"),
        };
        Programs.Require(tools.Compile[0], tools.Run[0]);
        return tools;
    }

    public static string[] Words(string line) => line.Split(' ');

    private static Toolchain Sanitized(string flag) =>
        new(
            [.. Words("cc -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"), flag],
            ["-lm"],
            // The model has no heap to leak, and the leak checker does not run in every container.
            Words("env ASAN_OPTIONS=detect_leaks=0 ./program")
        );

    private static Toolchain Emulated(string[] compiler, string board) =>
        new(
            [.. compiler, "-O2"],
            [
                Repository.File("samples/CortexM/board/startup.c"),
                "-T" + Repository.File("samples/CortexM/board/memory.ld"),
                .. Words("--specs=rdimon.specs -nostartfiles -lm"),
            ],
            Words($"qemu-system-arm -M {board} -display none -monitor none -serial none -semihosting -kernel program")
        );
}
