namespace TagGen.Features.StringFormats;

/// <summary>The subtags of the IANA language subtag registry and of CLDR that Go's x/text 0.7 knows, in lower case.</summary>
internal static class LanguageSubtags
{
    private const int TwoLetterBit = 26;

    /// <summary>Tags that predate the grammar, and two that CLDR adds.</summary>
    public const string WholeTags =
        "art-lojban cel-gaulish en-gb-oed en-us-posix i-ami i-bnn i-default i-enochian i-hak i-klingon i-lux i-mingo i-navajo "
        + "i-pwn i-tao i-tay i-tsu no-bok no-nyn root sgn-be-fr sgn-be-nl sgn-ch-de zh-guoyu zh-hakka zh-min zh-min-nan "
        + "zh-xiang ";

    public const string Scripts =
        "adlm afak aghb ahom arab aran armi armn avst bali bamu bass batk beng bhks blis bopo brah brai bugi buhd cakm cans "
        + "cari cham cher chrs cirt copt cpmn cprt cyrl cyrs deva diak dogr dsrt dupl egyd egyh egyp elba elym ethi geok geor "
        + "glag gong gonm goth gran grek gujr guru hanb hang hani hano hans hant hatr hebr hira hluw hmng hmnp hrkt hung inds "
        + "ital jamo java jpan jurc kali kana khar khmr khoj kitl kits knda kore kpel kthi lana laoo latf latg latn leke lepc "
        + "limb lina linb lisu loma lyci lydi mahj maka mand mani marc maya medf mend merc mero mlym modi mong moon mroo mtei "
        + "mult mymr nand narb nbat newa nkdb nkgb nkoo nshu ogam olck orkh orya osge osma ougr palm pauc pcun pelm perm phag "
        + "phli phlp phlv phnx piqd plrd prti psin qaaa qaab qaac qaad qaae qaaf qaag qaah qaai qaaj qaak qaal qaam qaan qaao "
        + "qaap qaaq qaar qaas qaat qaau qaav qaaw qaax qaay qaaz qaba qabb qabc qabd qabe qabf qabg qabh qabi qabj qabk qabl "
        + "qabm qabn qabo qabp qabq qabr qabs qabt qabu qabv qabw qabx ranj rjng rohg roro runr samr sara sarb saur sgnw shaw "
        + "shrd shui sidd sind sinh sogd sogo sora soyo sund sylo syrc syre syrj syrn tagb takr tale talu taml tang tavt telu "
        + "teng tfng tglg thaa thai tibt tirh tnsa toto ugar vaii visp vith wara wcho wole xpeo xsux yezi yiii zanb zinh zmth "
        + "zsye zsym zxxx zyyy zzzz ";

    public const string Regions =
        "001 002 003 004 005 008 009 010 011 012 013 014 015 016 017 018 019 020 021 024 028 029 030 031 032 034 035 036 039 "
        + "040 044 048 050 051 052 053 054 056 057 060 061 064 068 070 072 074 076 084 086 090 092 096 100 104 108 112 116 120 "
        + "124 132 136 140 142 143 144 145 148 150 151 152 154 155 156 158 162 166 170 174 175 178 180 184 188 191 192 196 202 "
        + "203 204 208 212 214 218 222 226 230 231 232 233 234 238 239 242 246 248 249 250 254 258 260 262 266 268 270 275 276 "
        + "278 280 288 292 296 300 304 308 312 316 320 324 328 332 334 336 340 344 348 352 356 360 364 368 372 376 380 384 388 "
        + "392 398 400 404 408 410 414 417 418 419 422 426 428 430 434 438 440 442 446 450 454 458 462 466 470 474 478 480 484 "
        + "492 496 498 499 500 504 508 512 516 520 524 528 530 531 533 534 535 536 540 548 554 558 562 566 570 574 578 580 581 "
        + "583 584 585 586 591 598 600 604 608 612 616 620 624 626 630 634 638 642 643 646 652 654 659 660 662 663 666 670 674 "
        + "678 682 686 688 690 694 702 703 704 705 706 710 716 720 724 728 729 732 736 740 744 748 752 756 760 762 764 768 772 "
        + "776 780 784 788 792 795 796 798 800 804 807 810 818 826 831 832 833 834 840 850 854 858 860 862 876 882 886 887 891 "
        + "894 958 959 960 961 962 963 964 965 966 967 968 969 970 971 972 973 974 975 976 977 978 979 980 981 982 983 984 985 "
        + "986 987 988 989 990 991 992 993 994 995 996 997 998 999 aa ac ad ae af ag ai al am an ao aq ar as at au aw ax az ba "
        + "bb bd be bf bg bh bi bj bl bm bn bo bq br bs bt bu bv bw by bz ca cc cd cf cg ch ci ck cl cm cn co cp cr cs ct cu cv "
        + "cw cx cy cz dd de dg dj dk dm do dy dz ea ec ee eg eh er es et eu ez fi fj fk fm fo fq fr fx ga gb gd ge gf gg gh gi "
        + "gl gm gn gp gq gr gs gt gu gw gy hk hm hn hr ht hu hv ic id ie il im in io iq ir is it je jm jo jp jt ke kg kh ki km "
        + "kn kp kr kw ky kz la lb lc li lk lr ls lt lu lv ly ma mc md me mf mg mh mi mk ml mm mn mo mp mq mr ms mt mu mv mw mx "
        + "my mz na nc ne nf ng nh ni nl no np nq nr nt nu nz om pa pc pe pf pg ph pk pl pm pn pr ps pt pu pw py pz qa qm qn qo "
        + "qp qq qr qs qt qu qv qw qx qy qz re rh ro rs ru rw sa sb sc sd se sg sh si sj sk sl sm sn so sr ss st su sv sx sy sz "
        + "ta tc td tf tg th tj tk tl tm tn to tp tr tt tv tw tz ua ug uk um un us uy uz va vc vd ve vg vi vn vu wf wk ws xa xb "
        + "xc xd xe xf xg xh xi xj xk xl xm xn xo xp xq xr xs xt xu xv xw xx xy xz yd ye yt yu za zm zr zw zz ";

    public const string Variants =
        "1606nict 1694acad 1901 1959acad 1994 1996 abl1943 akuapem alalc97 aluku ao1990 aranes arevela arevmda arkaika asante "
        + "auvern baku1926 balanka barla basiceng bauddha biscayan biske bohoric boont bornholm cisaup colb1945 cornu creiss "
        + "dajnko ekavsk emodeng fonipa fonkirsh fonnapa fonupa fonxsamp gascon grclass grital grmistr hepburn heploc hognorsk "
        + "hsistemo ijekavsk itihasa ivanchov jauer jyutping kkcor kociewie kscor laukika lemosin lengadoc lipaw luna1918 "
        + "metelko monoton ndyuka nedis newfound nicard njiva nulik osojs oxendict pahawh2 pahawh3 pahawh4 pamaka peano "
        + "petr1708 pinyin polyton provenc puter rigik rozaj rumgr scotland scouse simple solba sotav spanglis surmiran sursilv "
        + "sutsilv tarask tongyong tunumiit uccor ucrcor ulster unifon vaidika valencia vallader vecdruka vivaraup wadegile "
        + "xsistemo ";

    // One mask for each pair of first letters, aa to zz. Bits 0 to 25 are the third letters that make a language.
    private static readonly int[] Languages =
    [
        0x6FFFDFF, 0x7FFFFFF, 0x3FFBDBB, 0x3DFEBFB, 0x7573C1F, 0x61EE5DB, 0x3FFFFFF, 0x00EFDC3, 0x1CFFFFF, // a
        0x258A141, 0x7FFDFFF, 0x3FFFFFF, 0x7FFFFF7, 0x7FFFFFF, 0x29E3FFF, 0x3FFFFFF, 0x20ABC4D, 0x7FFFFDF,
        0x7FFFFFF, 0x3FFFFDF, 0x3DFFFFF, 0x43C7D1B, 0x1FE75DF, 0x0801C52, 0x79FFDDF, 0x608725F,
        0x7FFFFFF, 0x3FFFFFF, 0x37FFFFF, 0x3FFFFFF, 0x7FFFFFF, 0x3DFFFFF, 0x7FFFF7F, 0x7FFFFFF, 0x7FFFEFF, // b
        0x3FFFFFF, 0x3FFFFEF, 0x3EFFFFF, 0x7FFFFFF, 0x7FFFF7F, 0x7FFFFFB, 0x3FFFFDB, 0x3FFFFEF, 0x7FFFFFF,
        0x5FFFFF7, 0x3FFFFFF, 0x3FFFFFF, 0x3FBFFFF, 0x3DFFFFF, 0x2F7FFFF, 0x3EFFFFF, 0x3FFFFFF,
        0x7FFFFFF, 0x17F6FDF, 0x007FADD, 0x30673FD, 0x50C2C43, 0x0001049, 0x0000445, 0x7FBFFFF, 0x142B49F, // c
        0x126F591, 0x3BF7883, 0x1585F9D, 0x00E7D55, 0x0DECDC7, 0x7FFFEFF, 0x194E177, 0x0100008, 0x7EFFFFF,
        0x7FFFFFF, 0x31CF8DD, 0x5FFDFC7, 0x4002040, 0x008005B, 0x0000000, 0x4005003, 0x0086490,
        0x7F7FFFD, 0x17BFB7B, 0x0020004, 0x0466359, 0x637BDFC, 0x0000000, 0x2DE6DDF, 0x0F67949, 0x3FFFFEF, // d
        0x0527F3F, 0x0860C41, 0x0003440, 0x1F67C7F, 0x17A6759, 0x3EFEDB7, 0x0008000, 0x0000000, 0x15F69DF,
        0x0016992, 0x11EF58B, 0x3FFFFFF, 0x4000001, 0x3560C01, 0x0000000, 0x110714B, 0x4006859,
        0x0000001, 0x0124444, 0x1060000, 0x0000000, 0x4000010, 0x0000111, 0x1804801, 0x0140000, 0x0288000, // e
        0x0000001, 0x102DD55, 0x490DD90, 0x3D5F553, 0x4F378EF, 0x4080000, 0x0004100, 0x0000000, 0x04E45C1,
        0x59D7DD0, 0x69E6086, 0x4050000, 0x0002090, 0x0004010, 0x0080000, 0x0004001, 0x0000011,
        0x79EFFEB, 0x0000800, 0x0040000, 0x0000000, 0x0020000, 0x4001100, 0x0020000, 0x0000000, 0x45AAA31, // f
        0x4000000, 0x0200400, 0x1022981, 0x0108000, 0x0000142, 0x4863108, 0x0000010, 0x0040000, 0x50FD41D,
        0x0040810, 0x0000000, 0x13B3BBE, 0x0020000, 0x0000011, 0x0000000, 0x4000000, 0x0000000,
        0x7FFFFFF, 0x3F7FFFF, 0x00A283C, 0x49F7FFF, 0x3E75FEF, 0x0880400, 0x05A6C5B, 0x00E6C95, 0x3DFF9DF, // g
        0x0123500, 0x010E019, 0x5724FDF, 0x3F338DB, 0x65B7FDF, 0x3DFFFFF, 0x0002011, 0x0122101, 0x3FF77DF,
        0x044F850, 0x0100101, 0x6FFFFFF, 0x506FA35, 0x0DA337F, 0x0800000, 0x302797B, 0x0002101,
        0x7FFFFFF, 0x0146003, 0x0000081, 0x1042000, 0x40211CB, 0x0000000, 0x0401000, 0x1020100, 0x4CA7FEB, // h
        0x0000100, 0x0042491, 0x018001B, 0x3FFFFFF, 0x01463D9, 0x76EDF9F, 0x0044000, 0x0000000, 0x6FAD415,
        0x0042882, 0x4944100, 0x7FFFFFE, 0x0202414, 0x0004005, 0x0000000, 0x4C00011, 0x4000000,
        0x402A100, 0x11279DB, 0x0020891, 0x41E411F, 0x4000000, 0x1101433, 0x4447852, 0x0408102, 0x4022100, // i
        0x0046214, 0x6FECD10, 0x074DD53, 0x1066911, 0x60CFADF, 0x4520000, 0x0004500, 0x0500000, 0x1926591,
        0x41A7DDD, 0x7EE5D1F, 0x4001000, 0x0200002, 0x4045400, 0x0000804, 0x0804001, 0x2020180,
        0x7BF7EBF, 0x05A7710, 0x00C0000, 0x0080041, 0x01A2DD2, 0x0000000, 0x0004412, 0x0040100, 0x53959DF, // j
        0x0020010, 0x016D001, 0x0040010, 0x0C6290F, 0x0040B49, 0x046004A, 0x0822001, 0x0020000, 0x01A0003,
        0x0000800, 0x0000000, 0x15EFD8F, 0x4002008, 0x4000100, 0x0000000, 0x1000011, 0x0000000,
        0x7FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FBFFFD, 0x3FFFFFF, 0x3FFFFFF, 0x5FFFFFF, 0x3FFFFFF, 0x7FFFFFF, // k
        0x7BFFFFF, 0x7FFFFFF, 0x7FFFFFF, 0x7FFFFFF, 0x7FFFF7F, 0x7FFFFFD, 0x3FFFFFF, 0x3FFFFFF, 0x7FEFFBF,
        0x7FFFFFF, 0x3FFFFFF, 0x7FFFFFF, 0x7FFFFFF, 0x7FFFFFF, 0x3FFFFBF, 0x7FFFFFF, 0x3FFFFFF,
        0x7FFFFFF, 0x7FF7F77, 0x00598BC, 0x001FFCB, 0x3FFFFFF, 0x0002001, 0x61B3DC3, 0x01CB981, 0x7FFFFFF, // l
        0x0C08911, 0x11E7B9F, 0x095FFFF, 0x3F3FFFF, 0x6547BCB, 0x7FFFFF7, 0x0806011, 0x0000000, 0x22A7D55,
        0x12EF9DB, 0x61461C4, 0x77FFF7F, 0x4140501, 0x05C58D1, 0x0001000, 0x0002041, 0x2002880,
        0x3FFFFFF, 0x3FFFFBF, 0x3FFFFFF, 0x3FFBFFF, 0x37FFFFF, 0x3FFFFFF, 0x7FFFFFF, 0x7DFFFFF, 0x7DFFFFF, // m
        0x3FFFFDF, 0x7FFFFFF, 0x6FFFFFF, 0x3FBFFFF, 0x7FFFFFF, 0x7FFFFFD, 0x3FFFFDF, 0x3FFFFF7, 0x7FFFFFF,
        0x7FFFFFF, 0x5FFFFFF, 0x3BFFFDF, 0x3FFFDFB, 0x3FFFFFF, 0x3FFFFFF, 0x7FFFFFF, 0x3FFFFDF,
        0x7FFFFFF, 0x5FFFFFF, 0x29FFFFF, 0x7FFFFFF, 0x7FFF7FF, 0x0120809, 0x7FFFFFF, 0x3FBF5FF, 0x3FF7FFF, // n
        0x39E7B8B, 0x2FFF7FF, 0x7F37F5D, 0x3FFFFFF, 0x7FFFFFF, 0x77FFFFF, 0x19469C3, 0x1097C40, 0x69ABD77,
        0x3FFFDFF, 0x3D6D758, 0x3FFFFFF, 0x4005080, 0x1825157, 0x0937D59, 0x5FFFFFF, 0x314150B,
        0x0220005, 0x01A5D00, 0x4105181, 0x0180401, 0x0000000, 0x0144000, 0x0104056, 0x0180000, 0x0002001, // o
        0x4648146, 0x2B67FDF, 0x01A5419, 0x5FBED57, 0x0DEE753, 0x0062048, 0x1085401, 0x0000000, 0x7FE71D5,
        0x49CE105, 0x3DF7D1B, 0x0003113, 0x0000008, 0x0000900, 0x0000000, 0x100100A, 0x0001000,
        0x7FFFDFF, 0x33EF9F6, 0x042BFFF, 0x0186105, 0x3A7DFFB, 0x0000811, 0x3142D49, 0x07B7DC9, 0x7FEFBFF, // p
        0x0080000, 0x01EE0C7, 0x77FEFFF, 0x3DF7FBF, 0x3FFFFDF, 0x3EFFDFC, 0x01FFD11, 0x0401011, 0x3DFFDFF,
        0x55FF9DD, 0x57BE181, 0x3DFD77F, 0x0000000, 0x0427143, 0x0001000, 0x1943010, 0x0002000,
        0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, // q
        0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF, 0x3FFFFFF,
        0x3FFFFFF, 0x3FFFFFF, 0x7E7BDFF, 0x344FB95, 0x00C1095, 0x05FE885, 0x0008001, 0x0000000,
        0x3FFFFEF, 0x0008C02, 0x0000020, 0x0000002, 0x10E3B53, 0x0000000, 0x0162411, 0x0008040, 0x01A3831, // r
        0x0040140, 0x0481183, 0x0000000, 0x7FFFDFF, 0x442A849, 0x452F8FF, 0x0082000, 0x0000000, 0x0084100,
        0x0001902, 0x0441084, 0x71DF5F6, 0x0000000, 0x4025C01, 0x0400008, 0x0142000, 0x0000080,
        0x7FFFFFF, 0x3FFFFFF, 0x4FDEDF3, 0x6BFFEF7, 0x77FFFFF, 0x0441012, 0x7DEFFDF, 0x7FFFFDF, 0x7FFFFFB, // s
        0x05EFC5B, 0x7FFF7FF, 0x7FFFFFD, 0x7FFFFFF, 0x7F7FFFF, 0x7FFFFDF, 0x1BFFD5F, 0x49F7781, 0x7FFFDFF,
        0x7FFFFFF, 0x57FFFFB, 0x7EF7F57, 0x4861417, 0x5FFFFF7, 0x0567C56, 0x1C67D0F, 0x164A85F,
        0x7FFFFFF, 0x3FFFFFF, 0x3DDFDFF, 0x1BF7FFF, 0x7FFFDFF, 0x00A6100, 0x7FFEFFF, 0x7FFBDBD, 0x7FFFFFF, // t
        0x054FB41, 0x6FFBC7B, 0x5FFFFEF, 0x37FFFFF, 0x7FFFDFF, 0x7F7FBFE, 0x3FBFF75, 0x05BF802, 0x7FFFFFF,
        0x7FFFFFF, 0x77FFFFF, 0x3FFFFFF, 0x1DC7C19, 0x5DBF9FF, 0x19F73D7, 0x7BEAB91, 0x0807A81,
        0x0023000, 0x1120901, 0x0000000, 0x0101B51, 0x0040000, 0x0000100, 0x5006013, 0x0002001, 0x0240040, // u
        0x0000100, 0x5778DC1, 0x0503D37, 0x016F14F, 0x292B559, 0x0000400, 0x0200100, 0x0000000, 0x7FAFFFF,
        0x0148581, 0x0128091, 0x0123000, 0x0000890, 0x0000001, 0x0000000, 0x0000001, 0x4042002,
        0x136FBF1, 0x0000402, 0x0000000, 0x0000000, 0x402F80C, 0x0000000, 0x00A0000, 0x0000000, 0x42C287C, // v
        0x0000000, 0x218FF01, 0x0048000, 0x3F79FFF, 0x0009400, 0x40A0800, 0x0000000, 0x0000000, 0x00C4001,
        0x0200900, 0x0004000, 0x0083000, 0x0000000, 0x0000001, 0x0000000, 0x0000000, 0x0000000,
        0x7FFFFFF, 0x06F9FB3, 0x0000101, 0x1100648, 0x05EF9CD, 0x0000040, 0x1504143, 0x0100441, 0x17A3FF6, // w
        0x0000101, 0x152080B, 0x1F67DD5, 0x0CC71DF, 0x150F55E, 0x5467D7F, 0x0000004, 0x0000000, 0x3F6FDCB,
        0x0360541, 0x04015A0, 0x1BA388B, 0x0000000, 0x0424003, 0x0400001, 0x1021103, 0x0000000,
        0x17FFF5F, 0x1C2F35F, 0x17A78D6, 0x1005405, 0x01E984A, 0x0000001, 0x052396B, 0x43A401D, 0x126A903, // x
        0x0080002, 0x3FFEFFF, 0x114E15F, 0x3FFFEFF, 0x31F77CB, 0x042F54C, 0x3FFFFFF, 0x0080001, 0x05B315B,
        0x137FB9F, 0x37FFBDF, 0x01AFA4B, 0x0046110, 0x04A4E5D, 0x00A1402, 0x1080E03, 0x0009080,
        0x3FFFFFF, 0x1807F9B, 0x000A880, 0x0040459, 0x13E2B15, 0x0000000, 0x0569901, 0x0040809, 0x7BFBFE9, // y
        0x0000000, 0x11A7D41, 0x1127953, 0x28FFDDF, 0x0156CD9, 0x58E3D42, 0x200F4C3, 0x0000000, 0x1447D13,
        0x106F84C, 0x1408801, 0x3DBBF7F, 0x0080001, 0x05B2841, 0x1101841, 0x2120000, 0x0000440,
        0x7FFDFFF, 0x0580815, 0x0000081, 0x0000200, 0x00020C1, 0x0000000, 0x0023083, 0x4C0610B, 0x2423C03, // z
        0x0000000, 0x23AE4CB, 0x0453211, 0x3FFFFFF, 0x0040459, 0x0075084, 0x3FFFFFF, 0x0000010, 0x004E041,
        0x0121C01, 0x19DB850, 0x5003881, 0x0000000, 0x0000001, 0x0800000, 0x000A242, 0x0000201,
    ];

    public static bool IsLanguage(ReadOnlySpan<char> subtag)
    {
        if (subtag.Length is not (2 or 3) || subtag.HasAnyOutside('a', 'z'))
            return false;
        int mask = Languages[((subtag[0] - 'a') * 26) + (subtag[1] - 'a')];
        return (mask & (1 << (subtag.Length == 2 ? TwoLetterBit : subtag[2] - 'a'))) != 0;
    }
}
