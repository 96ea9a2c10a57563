using System.Text.Json;

namespace EmbeddedQrpnn.Tests.C;

/// <summary>What 'qrpnn generate --package' writes, built by the tools that it is for.</summary>
[Trait("Category", "C")]
public class CPackageTests : Workspace
{
    private const string ArduinoHardware = "/usr/share/arduino/hardware";

    /// <summary>Arduino's delay calls yield. This one ends the simulation, after a self-test.</summary>
    private const string StopAtDelay = """
        #include <Arduino.h>
        #include <avr/sleep.h>
        #include "m.h"

        extern m_workspace work;

        void yield()
        {
            Serial.println(m_self_test(&work) ? "passed" : "failed");
            Serial.flush();
            cli();
            sleep_mode();
        }
        """;

    [Fact]
    public void The_CMake_package_links_into_a_program()
    {
        Programs.Require("cmake", "make", "g++");
        Qrpnn(
            "generate --profile c --package cmake --type icons -o ~app/icons",
            Repository.File("samples/NanoFramework/icons.qrpnn")
        );
        File.WriteAllText(
            At("app/CMakeLists.txt"),
            """
            cmake_minimum_required(VERSION 3.13)
            project(app CXX)
            add_subdirectory(icons)
            add_executable(app main.cpp)
            target_link_libraries(app icons)
            """
        );
        File.WriteAllText(
            At("app/main.cpp"),
            """
            #include "icons.h"
            #include <cstdio>
            static icons_workspace work;
            int main() { std::puts(icons_self_test(&work) ? "passed" : "failed"); }
            """
        );

        Programs.Run(At("app"), "cmake", "-B", "build");
        Programs.Run(At("app"), "cmake", "--build", "build");

        Assert.Equal("passed\n", Programs.Run(At("app"), At("app/build/app")));
    }

    [SlowTheory]
    [InlineData("--encoding contrast --weights int8")]
    [InlineData("--encoding edges --weights int16")]
    [InlineData("--encoding direct --no-pictures")]
    public void The_sketch_names_its_picture_on_an_AVR(string flags)
    {
        Programs.Require("arduino-builder", "avr-gcc", "simavr");
        Assert.SkipUnless(Directory.Exists(ArduinoHardware + "/arduino/avr"), "Arduino's AVR core is not installed.");
        Qrpnn("train -o ~m.qrpnn --size 8x8 " + flags, Repository.File("samples/ImageRecall/pictures"));
        Qrpnn("generate ~m.qrpnn --profile c --package arduino -o ~libraries/m");
        File.WriteAllText(At("libraries/m/examples/m_example/stop.cpp"), StopAtDelay);

        // Debian's core uses DECIMAL_DIG, which its avr-g++ does not define.
        Programs.Run(
            At("."),
            [
                .. Toolchain.Words(
                    $"arduino-builder -hardware {ArduinoHardware} -hardware /usr/share/arduino-builder -tools /usr/bin"
                ),
                .. Toolchain.Words("-libraries libraries -fqbn arduino:avr:mega:cpu=atmega2560"),
                "-prefs=compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__",
                "-build-path=" + Directory.CreateDirectory(At("build")).FullName,
                "libraries/m/examples/m_example/m_example.ino",
            ]
        );
        ToolRun run = Programs.Try(At("build"), Toolchain.Words("simavr -m atmega2560 -f 16000000 m_example.ino.elf"));

        Assert.Matches(@"(?s)boat-1.*passed", run.Output + run.Messages);
    }

    [Theory]
    [InlineData("samples/GestureRecall/gestures.qrpnn")]
    [InlineData("samples/NanoFramework/icons.qrpnn")]
    public void The_manifests_name_the_library_and_its_header(string model)
    {
        string[] required =
        [
            "name",
            "version",
            "author",
            "maintainer",
            "sentence",
            "paragraph",
            "category",
            "url",
            "architectures",
        ];
        Qrpnn("generate --profile c --package arduino --type m -o ~m", Repository.File(model));
        Qrpnn("generate --profile c --package arduino --type m -o ~m", Repository.File(model));

        var properties = File.ReadLines(At("m/library.properties"))
            .Where(line => line[0] != '#')
            .Select(line => line.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        using var json = JsonDocument.Parse(File.ReadAllText(At("m/library.json")));

        Assert.Empty(required.Except(properties.Keys));
        Assert.Equal(properties["name"], json.RootElement.GetProperty("name").GetString());
        Assert.True(File.Exists(At("m/src/" + properties["includes"])));
    }

    [Theory]
    [InlineData("--encoding auto --rate 100 --gyro rad", 3)]
    [InlineData("--accel --rate 100", 3)]
    [InlineData("--accel --gyro rad --rate 100", 6)]
    public void The_sketch_of_each_sensor_compiles(string flags, int columns)
    {
        const string Prelude = """
            #include <stddef.h>
            unsigned long micros();
            extern struct Port { void begin(long); void println(const char *); } Serial;
            """;
        Programs.Require("g++");
        IEnumerable<string> swing = Enumerable
            .Range(0, 300)
            .Select(reading => reading / 100 == 1 ? 3 * MathF.Sin(MathF.Tau * reading / 100) : 0)
            .Select(value => string.Join(',', Enumerable.Repeat(FormattableString.Invariant($"{value}"), columns)));
        File.WriteAllLines(At("swing.csv"), swing);
        File.WriteAllText(At("Arduino.h"), Prelude);
        Qrpnn("train ~swing.csv -o ~m.qrpnn " + flags);
        Qrpnn("generate ~m.qrpnn --profile c --package arduino -o ~m");

        Programs.Run(
            At("."),
            Toolchain.Words("g++ -Wall -Werror -include Arduino.h -Im/src -c -x c++ m/examples/m_example/m_example.ino")
        );

        Assert.True(File.Exists(At("m_example.o")));
    }

    [Fact]
    public void A_package_leaves_the_users_own_build_file_alone()
    {
        File.WriteAllText(At("m.qrpnn"), RandomModel().Text());
        File.WriteAllText(At("CMakeLists.txt"), "project(mine)");

        Assert.Contains("did not write", Refused("generate ~m.qrpnn --profile c --package cmake -o ~"));
        Assert.False(File.Exists(At("src/m.c")));
        Assert.Contains("--profile c", Refused("generate ~m.qrpnn --package cmake -o ~c"));
    }
}
