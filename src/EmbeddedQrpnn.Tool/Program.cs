using System.Runtime.InteropServices;
using System.Text;
using EmbeddedQrpnn.Tool;

// SIGXFSZ would end the process and leave a draft behind. Without it, the write fails like any other.
const PosixSignal FileTooLarge = (PosixSignal)25;
PosixSignalRegistration? handler = OperatingSystem.IsWindows()
    ? null
    : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using Stream bytes = Console.OpenStandardOutput();
int code = Cli.Run(
    args,
    new(Console.Out, Console.Error, interactive: !Console.IsErrorRedirected) { Bytes = bytes, Input = Console.In }
);

// The signal is handled on another thread, which may come to it only now.
GC.KeepAlive(handler);
return code;
