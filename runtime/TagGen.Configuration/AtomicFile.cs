namespace TagGen;

/// <summary>Replaces a file so that, whenever the process ends, it holds all of the old content or all of the new.</summary>
internal static class AtomicFile
{
    /// <param name="path">The file, or a link to it.</param>
    /// <param name="content">All that it is to hold.</param>
    /// <param name="isPrivate">Whether a new file is for its owner alone. An existing one keeps its permissions.</param>
    public static void Write(string path, ReadOnlySpan<byte> content, bool isPrivate)
    {
        // Renaming over a link would replace the link, and leave the file that others read as it was.
        var file = new FileInfo(path);
        string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        string folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName;
        string temporary = Path.Combine(folder, $".{Path.GetFileName(target)}.{Guid.NewGuid():N}.tmp");
        try
        {
            using (FileStream stream = CreateLike(target, temporary, isPrivate))
            {
                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            // On Windows, only replacing keeps the old file's access list.
            if (OperatingSystem.IsWindows() && File.Exists(target))
                File.Replace(temporary, target, destinationBackupFileName: null);
            else
                File.Move(temporary, target, overwrite: true);
        }
        catch when (File.Exists(temporary))
        {
            File.Delete(temporary);
            throw;
        }
    }

    private static FileStream CreateLike(string model, string path, bool isPrivate)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (OperatingSystem.IsWindows())
            return new FileStream(path, options);

        if (!File.Exists(model))
        {
            options.UnixCreateMode = isPrivate ? UnixFileMode.UserRead | UnixFileMode.UserWrite : null;
            return new FileStream(path, options);
        }

        // The mode at creation keeps secrets from ever being open to more readers. Setting it again undoes the umask.
        options.UnixCreateMode = File.GetUnixFileMode(model);
        var stream = new FileStream(path, options);
        File.SetUnixFileMode(stream.SafeFileHandle, options.UnixCreateMode.Value);
        return stream;
    }
}
