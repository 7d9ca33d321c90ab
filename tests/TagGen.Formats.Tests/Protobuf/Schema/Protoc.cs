using System.Diagnostics;
using System.Reflection;

namespace TagGen.Tests.Protobuf;

/// <summary>Runs the protoc of Grpc.Tools.</summary>
internal static class Protoc
{
    /// <summary>Decodes a message by a schema, and gives it in the text format. Any complaint fails the test.</summary>
    public static string Decode(string schema, string type, byte[] message)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "schema.proto"), schema);
            string[] arguments = [$"-I{folder.FullName}", $"-I{Setting("ProtocImports")}", $"--decode={type}", "schema.proto"];
            using Process protoc = Process.Start(new ProcessStartInfo(Setting("Protoc"), arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
            using (Stream input = protoc.StandardInput.BaseStream)
                input.Write(message);

            string text = protoc.StandardOutput.ReadToEnd();
            string complaints = protoc.StandardError.ReadToEnd();
            protoc.WaitForExit();
            Assert.True(protoc.ExitCode == 0 && complaints.Length == 0, $"{complaints}\n{schema}");
            return text.ReplaceLineEndings("\n");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Setting(string key) =>
        typeof(Protoc).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(setting => setting.Key == key).Value!;
}
