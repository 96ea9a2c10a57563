using System.Text;
using EmbeddedQrpnn.Tool;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return Cli.Run(args, new Terminal(Console.Out, Console.Error, interactive: !Console.IsErrorRedirected));
