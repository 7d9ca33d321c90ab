namespace TagGen.Engine;

internal enum FieldRole : byte
{
    Root,
    Member,
    Element,
    Key,
    Case,
    EnumName,
}
