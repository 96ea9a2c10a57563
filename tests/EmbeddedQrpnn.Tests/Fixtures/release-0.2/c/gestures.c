/* Written by 'qrpnn generate', which will overwrite any edit. The network is Valle and Lobo's QRPNN. */
#include "gestures.h"

#include <math.h>
#include <string.h>

/* What the processor offers. Define QRPNN_DSP or QRPNN_SOFT_FLOAT as 0 or 1 to choose for yourself. */

/* Arm's DSP instructions multiply two pairs of 16-bit values at once. */
#ifndef QRPNN_DSP
#if defined(__GNUC__) && defined(__ARM_FEATURE_SIMD32) && !defined(__ARM_BIG_ENDIAN)
#define QRPNN_DSP 1
#else
#define QRPNN_DSP 0
#endif
#endif

/* Without an FPU, neurons are normalised in integers. */
#ifndef QRPNN_SOFT_FLOAT
#if defined(__SOFTFP__) || defined(__riscv_float_abi_soft) || defined(__XTENSA_SOFT_FLOAT__) || defined(__AVR__)
#define QRPNN_SOFT_FLOAT 1
#else
#define QRPNN_SOFT_FLOAT 0
#endif
#endif

#ifdef __FP_FAST_FMAF
#define MULTIPLY_ADD(a, b, sum) fmaf(a, b, sum)
#else
#define MULTIPLY_ADD(a, b, sum) ((a) * (b) + (sum))
#endif

#ifdef __GNUC__
#define WORD_ALIGNED __attribute__((aligned(4)))
#define RARELY_CALLED __attribute__((noinline, cold))
#define INNER_LOOP __attribute__((flatten)) /* Its calls are inlined even at -Os. */
#else
#define WORD_ALIGNED
#define RARELY_CALLED
#define INNER_LOOP
#endif

#define COMPONENTS 4
#define SHARPNESS 2000.0f
#define HORIZON 4
#define TEST_MEMORY 0
#define TEST_STRIDE 5
#define TEST_INDEX 0
#define TEST_RECALLED true
#define TEST_SIMILARITY 0.6326529f

static const char *const label_names[] = {
    "circle", "nod", "shake", "twist",
};

static const int16_t label_numbers[] = {
    0, 0, 1, 1, 2, 2, 3, 3,
};

static const WORD_ALIGNED int16_t rows[][196] = {
    {
        -25251, 1771, 2767, 20622, 6885, 29213, -13149, 0, -24014, 7123, 232, 21124, 12611, 26675, -14251, 0, -21476,
        12005, -2666, 21476, 17755, 22590, -15753, 0, -17717, 16014, -5778, 21679, 22852, 17309, -15870, 0, -12971,
        18798, -8901, 21745, 26474, 10762, -16031, 0, -7528, 20198, -11789, 21681, 29292, 4269, -14050, 0, -1629, 20154,
        -13997, 21655, 31247, -4447, -8805, 0, 4453, 18801, -15100, 21734, 31086, -10174, -1956, 0, 10321, 16497,
        -14699, 21885, 28430, -14651, 7127, 0, 15564, 13455, -12684, 22125, 23221, -17790, 14764, 0, 19751, 9908, -9220,
        22370, 16631, -18882, 20989, 0, 22530, 6048, -4683, 22529, 9354, -19830, 24351, 0, 23744, 1965, 372, 22492,
        3000, -20383, 25480, 0, 23291, -2239, 5379, 22299, -5483, -21244, 24337, 0, 21267, -6536, 9785, 21975, -11522,
        -22448, 20905, 0, 17970, -10805, 13069, 21522, -17945, -22939, 15015, 0, 13679, -14857, 14856, 21098, -23469,
        -21926, 6490, 0, 8716, -18356, 15069, 20825, -27634, -17473, -2169, 0, 3432, -20919, 13760, 20856, -28916,
        -9603, -12056, 0, -1887, -22101, 11276, 21319, -27762, 2126, -17276, 0, -7036, -21584, 8129, 22186, -23591,
        12176, -19207, 0, -11681, -19256, 4652, 23341, -17438, 20934, -18203, 0, -15375, -15214, 900, 24597, -10429,
        25199, -18164, 0, -17647, -9762, -3120, 25637, -3674, 27723, -17076, 0, 28582, 0, 0, 16023,
    },
    {
        -25972, -221, 3179, 19722, 1074, 31578, -8680, 0, -25470, 4572, 1771, 20023, 10354, 29483, -9861, 0, -23757,
        8972, 207, 20706, 21381, 22681, -10104, 0, -20871, 12630, -1609, 21817, 27204, 14400, -11235, 0, -16951, 15393,
        -3710, 23144, 29978, 7586, -10837, 0, -12053, 17060, -5888, 24549, 31392, 25, -9392, 0, -6204, 17561, -7795,
        25808, 31938, -3680, -6334, 0, 287, 16832, -9131, 26588, 31439, -8274, -4103, 0, 6909, 14902, -9613, 26673,
        31057, -10445, -185, 0, 13047, 12147, -9045, 25963, 30158, -12402, 3216, 0, 18101, 8945, -7334, 24743, 27679,
        -14459, 9923, 0, 21842, 5657, -4597, 23313, 24391, -15687, 15254, 0, 24186, 2498, -1157, 21935, 17792, -17109,
        21549, 0, 24980, -671, 2732, 21019, 4175, -20321, 25364, 0, 24123, -4135, 6429, 20816, -11749, -22562, 20654, 0,
        21773, -7878, 9002, 21366, -23897, -20888, 8143, 0, 18285, -11653, 10056, 22415, -27692, -17476, -1203, 0,
        13945, -15063, 9772, 23597, -29308, -12557, -7553, 0, 8819, -17721, 8440, 24711, -30020, -7421, -10835, 0, 3114,
        -19195, 6203, 25633, -29466, -601, -14320, 0, -2868, -19072, 3402, 26270, -28866, 6396, -14126, 0, -8690,
        -17253, 412, 26464, -26579, 12311, -14686, 0, -13687, -13752, -2563, 26280, -21897, 20093, -13802, 0, -17165,
        -8785, -5358, 25945, -13584, 26495, -13681, 0, 27630, 0, 0, 17614,
    },
    {
        -24489, -2868, 2856, 21391, 22278, -23846, 2952, 0, -22448, -5007, 3375, 23093, 32407, -4674, 1272, 0, -19137,
        -6070, 3972, 25590, 32713, -1288, 1363, 0, -14604, -6778, 4573, 28170, 32759, 310, 678, 0, -8699, -7011, 5122,
        30375, 32658, 2440, 1089, 0, -1699, -6614, 5563, 31561, 32561, 3516, 1056, 0, 5579, -5757, 5580, 31277, 32562,
        3635, -452, 0, 12147, -4467, 5126, 29663, 32239, 5748, -1124, 0, 17384, -3047, 4511, 27236, 32343, 5179, -897,
        0, 21247, -1706, 3635, 24619, 31735, 6968, -4243, 0, 23986, -352, 2437, 22187, 30964, 8410, -6645, 0, 25745,
        1134, 724, 20225, 25762, 13015, -15511, 0, 25684, 2675, -1353, 20125, -26066, 10867, -16617, 0, 23804, 3938,
        -3001, 21966, -32176, 3591, -5046, 0, 20946, 4869, -3970, 24403, -32598, 2232, -2464, 0, 16968, 5721, -4809,
        27017, -32689, 1243, -1879, 0, 11645, 6351, -5358, 29479, -32756, -209, 816, 0, 5022, 6543, -5469, 31237,
        -32718, -1451, 1053, 0, -2336, 6301, -5386, 31615, -32736, -1389, 263, 0, -9386, 5521, -4953, 30505, -32495,
        -3724, 1969, 0, -15287, 4309, -4277, 28339, -32449, -4385, 1226, 0, -19760, 2954, -3577, 25723, -32119, -6127,
        2127, 0, -22937, 1324, -2892, 23183, -31017, -10381, 1961, 0, -25051, -670, -2359, 20978, -28718, -15695, 1618,
        0, 26746, 0, 0, 18930,
    },
    {
        -19728, -7005, 3898, 24904, 29158, -14884, 1388, 0, -16905, -8372, 4265, 26450, 32746, -986, 622, 0, -13065,
        -8872, 4621, 28336, 32689, 2256, 46, 0, -8421, -9012, 5026, 29938, 32655, 2126, 1678, 0, -3107, -8735, 5284,
        30981, 32415, 4735, -720, 0, 2505, -8056, 5397, 31199, 32507, 3798, 1591, 0, 7941, -7000, 5328, 30549, 32065,
        6660, -1078, 0, 12781, -5580, 4839, 29254, 31887, 7221, -2177, 0, 16808, -4074, 4030, 27538, 31316, 8374, -4780,
        0, 20019, -2523, 3021, 25640, 30798, 9678, -5612, 0, 22386, -765, 1749, 23852, 27171, 14781, -10813, 0, 23159,
        1413, -129, 23137, -4674, 23714, -22124, 0, 21900, 3405, -1929, 24057, -29800, 10048, -9203, 0, 19250, 4714,
        -3077, 25912, -31996, 4915, -5075, 0, 15774, 5767, -3964, 27855, -32303, 4224, -3518, 0, 11428, 6661, -4598,
        29624, -32674, 2197, -1130, 0, 6288, 7277, -4894, 30939, -32732, 1515, 62, 0, 642, 7568, -4943, 31489, -32763,
        324, 370, 0, -5035, 7428, -4819, 31144, -32749, -999, 433, 0, -10297, 7003, -4613, 29956, -32759, -702, -164, 0,
        -14826, 6367, -4278, 28196, -32681, -2166, 985, 0, -18504, 5396, -3765, 26230, -32305, -5111, 1983, 0, -21383,
        4343, -3225, 24232, -32396, -4565, 1833, 0, -23529, 3172, -2869, 22400, -31249, -9858, 17, 0, 24322, 0, 0,
        21957,
    },
    {
        -5830, -1951, -2049, 32120, -2464, 32674, 167, 0, -6319, 8697, -1569, 30914, -1911, 32629, 2324, 0, -6266,
        16920, -504, 27347, -2863, 32405, 3922, 0, -7135, 17505, 767, 26754, -5498, -31644, 6490, 0, -8970, 10464, 1923,
        29665, -2467, -32626, 1769, 0, -10004, 340, 2300, 31116, -1199, -32745, -26, 0, -9726, -9825, 2272, 29621, -104,
        -32762, 557, 0, -8479, -17609, 2177, 26210, 1046, -32743, 669, 0, -6251, -21605, 2132, 23733, 20258, -25725,
        1217, 0, -4118, -20556, 2042, 25099, 8735, 31498, -2299, 0, -2631, -14392, 1569, 29277, 5702, 32118, -3094, 0,
        -871, -5098, 708, 32348, 6384, 32000, -2989, 0, 1142, 5696, -625, 32242, 5535, 31922, -4903, 0, 2687, 14762,
        -2162, 29049, 5441, 31808, -5683, 0, 3919, 20698, -3384, 24869, 7251, 31322, -6328, 0, 5791, 21508, -4290,
        23647, 16938, -27699, -4421, 0, 7983, 17340, -4476, 26253, 1723, -32385, 4679, 0, 9454, 9648, -3526, 29644,
        1143, -32320, 5269, 0, 10135, -371, -1957, 31096, 203, -32308, 5464, 0, 9393, -10336, -63, 29641, -1937, -32123,
        6170, 0, 7412, -17459, 1890, 26653, -6379, -30832, 9076, 0, 6243, -17024, 2888, 27139, -3781, 32532, -1038, 0,
        6239, -8937, 2777, 30776, -1528, 32665, -2086, 0, 6039, 1629, 2076, 32097, -1265, 32622, -2804, 0, 29482, 0, 0,
        14300,
    },
    {
        -5548, 10080, 4242, 30386, 2652, 32231, -5274, 0, -3883, 19242, 1762, 26177, 2809, 32042, -6251, 0, -2523,
        24409, -668, 21705, 2394, 31201, -9720, 0, -851, 25355, -2921, 20531, 17539, -23096, -15253, 0, 1235, 22441,
        -4342, 23446, 5505, -32264, 1546, 0, 3381, 15717, -4334, 28221, 5301, -32143, 3519, 0, 5654, 4791, -3334, 31743,
        3954, -32258, 4179, 0, 7002, -7961, -1525, 30967, 3631, -32233, 4641, 0, 6962, -17684, 290, 26691, 1888, -32339,
        4931, 0, 5457, -20481, 1068, 24965, -25431, 20655, 539, 0, 3315, -16290, 886, 28223, -7518, 31830, -2002, 0,
        880, -5658, 276, 32262, -6816, 32009, -1625, 0, -1699, 7349, -287, 31886, -5930, 32205, -1153, 0, -3563, 17445,
        -501, 27503, -6231, 32168, -310, 0, -5254, 20742, 292, 24815, -26381, 676, 19424, 0, -6700, 17128, 1561, 27073,
        1215, -32668, 2235, 0, -7051, 6901, 2386, 31155, 2142, -32688, 780, 0, -6078, -6037, 2835, 31500, 3130, -32590,
        1339, 0, -4083, -16702, 2810, 27751, 4147, -32501, 446, 0, -1882, -23098, 2474, 23032, 6419, -32127, 547, 0,
        868, -25532, 1812, 20439, 27640, -16053, -7211, 0, 3256, -24153, 731, 21890, 3538, 32116, -5453, 0, 4821,
        -18731, -1110, 26427, 1953, 31998, -6781, 0, 6126, -9381, -3977, 30534, 953, 31936, -7269, 0, 30413, 0, 0,
        12196,
    },
    {
        -7073, 8216, 11100, 28861, 7316, 2565, 31837, 0, -4452, 7865, 18023, 25830, 7475, 1461, 31869, 0, -2242, 6973,
        22662, 22504, 7524, -369, 31889, 0, -442, 5938, 25607, 19558, 8657, -946, 31588, 0, 1004, 4896, 27470, 17149,
        8822, -2992, 31415, 0, 1963, 3599, 28403, 15816, 11545, -20229, 23047, 0, 2124, 2743, 28096, 16500, -4625,
        -3834, -32212, 0, 1631, 2586, 26605, 18882, -4684, -2630, -32324, 0, 993, 2490, 24204, 21924, -4047, -2343,
        -32432, 0, 307, 2203, 20280, 25641, -2872, -3375, -32466, 0, -591, 1555, 13992, 29583, -3638, -3426, -32384, 0,
        -1559, 591, 4917, 32353, -2073, -3508, -32513, 0, -2151, -554, -5500, 32226, -1667, -3642, -32521, 0, -2447,
        -1777, -14389, 29283, -1733, -5156, -32312, 0, -2298, -2647, -20494, 25326, 284, -3776, -32547, 0, -1923, -3298,
        -24286, 21663, 123, -6157, -32183, 0, -1465, -3746, -26619, 18679, 2101, -4076, -32445, 0, -841, -4027, -28095,
        16354, 3883, -6027, -31973, 0, 158, -4378, -28399, 15747, 20068, -2224, 25807, 0, 1189, -4713, -27474, 17183,
        3293, 1899, 32546, 0, 1945, -5048, -25604, 19719, 3094, 2058, 32556, 0, 2923, -5512, -22616, 22875, 3033, 1114,
        32607, 0, 4197, -6233, -17786, 26474, 3294, 33, 32601, 0, 5593, -7087, -10419, 29726, 2728, -631, 32647, 0,
        29180, 0, 0, 14906,
    },
    {
        -2216, 8204, 12173, 29211, 4212, -1178, 32474, 0, -786, 6777, 19619, 25342, 3943, -1263, 32504, 0, 176, 5382,
        24172, 21457, 3291, -1808, 32551, 0, 839, 4172, 26862, 18276, 3853, -2469, 32446, 0, 1175, 3110, 28497, 15829,
        1673, -3811, 32502, 0, 1189, 2067, 29289, 14496, -265, -16823, 28117, 0, 1019, 1472, 29019, 15111, -2891, -2110,
        -32571, 0, 712, 1421, 27729, 17386, -2423, -1062, -32660, 0, 360, 1419, 25600, 20400, -2057, -1272, -32678, 0,
        -94, 1330, 21959, 24284, -1958, -1485, -32675, 0, -590, 1092, 15675, 28747, -1084, -1574, -32711, 0, -1068, 538,
        5860, 32217, -1187, -2254, -32668, 0, -1498, -176, -5878, 32200, -1210, -1719, -32700, 0, -1696, -813, -15675,
        28713, -1050, -2391, -32663, 0, -1549, -1346, -21941, 24250, 186, -2565, -32666, 0, -1203, -1661, -25582, 20372,
        723, -2274, -32680, 0, -915, -1883, -27705, 17370, 494, -2912, -32634, 0, -614, -2148, -28992, 15104, 1948,
        -3903, -32475, 0, -59, -2600, -29283, 14471, 14008, -9504, 28056, 0, 472, -3227, -28524, 15792, 1362, -1258,
        32714, 0, 646, -3956, -26906, 18266, -248, -1147, 32746, 0, 825, -4884, -24227, 21498, 797, -859, 32746, 0,
        1066, -6098, -19658, 25474, -144, -1388, 32737, 0, 1160, -7426, -12092, 29512, -316, -829, 32755, 0, 29837, 0,
        0, 13544,
    },
};

static const float scales[] = {
    3.0518473E-05f, 3.051851E-05f, 3.0518593E-05f, 3.0518473E-05f, 3.051854E-05f, 3.0518484E-05f, 3.0518466E-05f,
    3.0518535E-05f,
};

static const float radii[] = {
    0.1184816f, 0.1184816f, 0.09185789f, 0.09185789f, 0.25701463f, 0.25701463f, 0.042806834f, 0.042806834f,
};

static const float gains[] = {
    2.04f, 2.04f, 2.04f, 2.04f, 2.04f, 2.04f, 2.0399988f, 2.0399988f,
};

static const float thresholds[] = {
    0.85870266f, 0.85870266f, 0.8655041f, 0.8655041f, 0.84f, 0.84f, 0.86740494f, 0.86740494f,
};

static const float gram[][8] = {
    {
        1.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 1.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 0.0f, 1.0f, 2.6010332E-18f, 0.0f, 0.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 0.0f, 2.6009838E-18f, 1.0f, 0.0f, 0.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 0.0f, 0.0f, 0.0f, 1.0f, 0.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 1.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 1.0f, 5.642447E-07f,
    },
    {
        0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 5.6425125E-07f, 1.0f,
    },
};

static const float output[][8] = {
    {
        1.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 1.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 0.0f, 1.0f, -2.6010332E-18f, 0.0f, 0.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 0.0f, -2.6009838E-18f, 1.0f, 0.0f, 0.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 0.0f, 0.0f, 0.0f, 1.0f, 0.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 1.0f, 0.0f, 0.0f,
    },
    {
        0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 1.0f, -5.642447E-07f,
    },
    {
        0.0f, 0.0f, 0.0f, 0.0f, 0.0f, 0.0f, -5.6425125E-07f, 1.0f,
    },
};

/* Neurons. One of fewer than four components has zeros for the rest. */

typedef qrpnn_quaternion neuron;

/* The memories' rows, and a cue's levels, are padded with zeros to a multiple of four values. */
#define PADDED_LENGTH ((size_t)(GESTURES_PATTERN_LENGTH + 3) / 4 * 4)

typedef enum {
    ZERO,
    USABLE,
    NOT_FINITE
} neuron_kind;

/* Floats are told apart by their bits, which is quick without an FPU and survives -ffast-math. */
#define SIGN_BIT UINT32_C(0x80000000)
#define INFINITY_BITS UINT32_C(0x7F800000)

/* A sum of squares from 2^-80 to 2^80 has lost nothing to underflow or overflow. */
#define LEAST_SQUARE_BITS UINT32_C(0x17800000)
#define GREATEST_SQUARE_BITS UINT32_C(0x67800000)

static inline uint32_t bits_of(float value)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static inline bool is_finite(float value)
{
    return (bits_of(value) & ~SIGN_BIT) < INFINITY_BITS;
}

static inline float larger(float first, float second)
{
    return first > second ? first : second;
}

static inline float smaller(float first, float second)
{
    return first < second ? first : second;
}

static inline float clamped(float overlap)
{
    return larger(-1, smaller(1, overlap));
}

static inline neuron load(const float *values)
{
    neuron n = {values[0], 0, 0, 0};
    n.y = values[1];
    n.z = values[2];
    n.w = values[3];
    return n;
}

static inline void store(float *values, neuron n)
{
    values[0] = n.x;
    values[1] = n.y;
    values[2] = n.z;
    values[3] = n.w;
}

static inline float dot(neuron a, neuron b)
{
    return MULTIPLY_ADD(a.w, b.w, MULTIPLY_ADD(a.z, b.z, MULTIPLY_ADD(a.y, b.y, a.x * b.x)));
}

static inline neuron scaled(neuron n, float factor)
{
    neuron product = {n.x * factor, n.y * factor, n.z * factor, n.w * factor};
    return product;
}

static inline float squared_distance(neuron a, neuron b)
{
    neuron difference = {a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w};
    return dot(difference, difference);
}

static inline bool is_ordinary(float square)
{
    return bits_of(square) - LEAST_SQUARE_BITS < GREATEST_SQUARE_BITS - LEAST_SQUARE_BITS;
}

/* The same direction, at a size that can be squared. */
RARELY_CALLED static neuron tamed(float x, float y, float z, float w)
{
    float largest = larger(larger(fabsf(x), fabsf(y)), larger(fabsf(z), fabsf(w)));
    float divisor = largest > 0 ? largest : 1;
    neuron n = {x / divisor, y / divisor, z / divisor, w / divisor};
    return n;
}

/* Brings a neuron of any scale to a length, if it is usable. */
static inline neuron_kind resize(neuron *n, float length)
{
    float square = dot(*n, *n);
    if (!is_ordinary(square)) {
        *n = tamed(n->x, n->y, n->z, n->w);
        square = dot(*n, *n);
        if (!is_ordinary(square)) {
            return is_finite(square) ? ZERO : NOT_FINITE;
        }
    }

    *n = scaled(*n, length / sqrtf(fabsf(square)));
    return USABLE;
}

/* A finite neuron at unit length. Zero stays zero. */
static neuron unit(neuron n)
{
    resize(&n, 1);
    return n;
}

/* Int16 weights against int16 levels. One neuron's product nearly fills 31 bits, so the sum has 64. */

typedef int16_t level;

#define CHUNK (256 * COMPONENTS)
#define SLOT(component) (component)

#if QRPNN_DSP
static inline uint32_t word_at(const int16_t *pair)
{
    uint32_t word;
    memcpy(&word, pair, sizeof word);
    return word;
}

static inline int64_t add_two(int64_t sum, const int16_t *weights, const level *levels)
{
    __asm__("smlald %Q0, %R0, %1, %2" : "+r"(sum) : "r"(word_at(weights)), "r"(word_at(levels)));
    return sum;
}
#else
static inline int64_t add_two(int64_t sum, const int16_t *weights, const level *levels)
{
    return sum + ((int32_t)weights[0] * levels[0] + (int32_t)weights[1] * levels[1]);
}
#endif

static float dot_chunk(int memory, const level *levels, size_t at, size_t end)
{
    const int16_t *row = rows[memory];
    int64_t sum = 0;
    for (; at < end; at += 4) {
        sum = add_two(sum, row + at, levels + at);
        sum = add_two(sum, row + at + 2, levels + at + 2);
    }

    /* In two parts, because some runtimes convert 64 bits by way of a wider type. */
    const int32_t split = 65536;
    return (float)(int32_t)(sum / split) * (float)split + (float)(int32_t)(sum % split);
}

static inline neuron stored_neuron(int memory, size_t at)
{
    neuron n = {(float)rows[memory][at], 0, 0, 0};
    n.y = (float)rows[memory][at + 1];
    n.z = (float)rows[memory][at + 2];
    n.w = (float)rows[memory][at + 3];
    return n;
}

/* The memories. */

static inline bool is_memory(int index)
{
    return index >= 0 && index < GESTURES_MEMORIES;
}

/* What brings a stored row to unit length. */
static inline float scale_of(int memory)
{
    return scales[memory];
}

/* One of a memory's neurons, at unit length. */
static inline neuron memory_neuron(int memory, size_t at)
{
#ifdef NORMALISES_IN_INTEGERS
    return unit_in_integers(&rows[memory][at]);
#else
    neuron n = stored_neuron(memory, at);
    return scaled(n, 1 / sqrtf(fabsf(dot(n, n))));
#endif
}

INNER_LOOP bool gestures_copy_memory(int index, float *pattern)
{
    if (!is_memory(index)) {
        return false;
    }

    for (size_t at = 0; at < GESTURES_PATTERN_LENGTH; at += COMPONENTS) {
        store(pattern + at, memory_neuron(index, at));
    }

    return true;
}

/* The dot product of a stretch of a row with the same stretch of the levels. Both ends are multiples of 32, or the
 * row's. */
static inline float dot_stretch(int memory, const level *levels, size_t at, size_t end)
{
    float sum = 0;
    if (PADDED_LENGTH <= CHUNK) {
        return dot_chunk(memory, levels, at, end);
    }

    for (; at < end; at += CHUNK) {
        sum += dot_chunk(memory, levels, at, end - at > CHUNK ? at + CHUNK : end);
    }

    return sum;
}

/* A cue's levels: its neurons at the length LEVELS, in the type that the rows are multiplied with. */

#define LEVELS 32760.0f

/* Adding 1.5 * 2^23 leaves a float no bits for a fraction, so its low bits are then the nearest whole number. */
static inline level rounded(float value)
{
    return (level)bits_of(value + 12582912.0f);
}

#if QRPNN_SOFT_FLOAT
/* How far a neuron's levels can be from the exact ones: 2 for its direction, 1.5 for its length and 1 for rounding. */
#define LEVEL_ERROR (4.6f / LEVELS)

#define MANTISSA_BITS 23
#define MAGNITUDE_BITS 15

/* The size of a normal float, in units that put one with the largest exponent from 2^14 to 2^15. */
static inline uint32_t magnitude(uint32_t bits, uint32_t largest_exponent)
{
    const uint32_t leading_one = UINT32_C(1) << MANTISSA_BITS;
    uint32_t lower = largest_exponent - ((bits & ~SIGN_BIT) >> MANTISSA_BITS);
    uint32_t mantissa = leading_one | (bits & (leading_one - 1));
    return lower > MAGNITUDE_BITS ? 0 : ((mantissa >> (MANTISSA_BITS - MAGNITUDE_BITS + lower)) + 1) / 2;
}

/* The nearest whole number to the root of a square from 2^28 to 2^32, a bit at a time. */
static inline uint32_t whole_root(uint32_t square)
{
    uint32_t root = 0;
    for (uint32_t bit = UINT32_C(1) << 30; bit != 0; bit /= 4) {
        uint32_t trial = root + bit;
        root /= 2;
        if (square >= trial) {
            square -= trial;
            root += bit;
        }
    }

    return square > root ? root + 1 : root;
}

static inline neuron_kind to_levels(neuron n, level *levels)
{
    uint32_t bits[4] = {bits_of(n.x), bits_of(n.y), bits_of(n.z), bits_of(n.w)}, sizes[4];
    uint32_t largest = 0, square = 0;
    for (int i = 0; i < COMPONENTS; i++) {
        largest = (bits[i] & ~SIGN_BIT) > largest ? bits[i] & ~SIGN_BIT : largest;
        levels[i] = 0;
    }

    if (largest == 0 || largest >= INFINITY_BITS) {
        return largest == 0 ? ZERO : NOT_FINITE;
    }

    /* So small a neuron may have components without a leading one. */
    if (largest < LEAST_SQUARE_BITS) {
        n = tamed(n.x, n.y, n.z, n.w);
        memcpy(bits, &n, sizeof bits);
        largest = bits_of(1.0f);
    }

    for (int i = 0; i < COMPONENTS; i++) {
        sizes[i] = magnitude(bits[i], largest >> MANTISSA_BITS);
        square += sizes[i] * sizes[i];
    }

    /* Only four sizes of 2^15 wrap the square around to zero. The factor has 16 bits after the point. */
    uint32_t length = whole_root(square > 0 ? square : UINT32_MAX);
    uint32_t factor = (((uint32_t)LEVELS << 16) + length / 2) / length;
    for (int i = 0; i < COMPONENTS; i++) {
        int32_t size = (int32_t)((sizes[i] * factor + (UINT32_C(1) << 15)) >> 16);
        levels[i] = (level)((bits[i] & SIGN_BIT) != 0 ? -size : size);
    }

    return USABLE;
}
#else
/* How far a neuron's levels can be from the exact ones: just over a half in each of four components. */
#define LEVEL_ERROR (1.1f / LEVELS)

static inline neuron_kind to_levels(neuron n, level *levels)
{
    neuron_kind kind = resize(&n, LEVELS);
    if (kind != NOT_FINITE) {
        levels[0] = rounded(n.x);
        levels[1] = rounded(n.y);
        levels[2] = rounded(n.z);
        levels[3] = rounded(n.w);
    }

    return kind;
}
#endif

static inline void place_levels(gestures_workspace *work, size_t at, const level *levels)
{
    level *four = work->levels + at / 4 * 4;
    four[SLOT(0)] = levels[0];
    four[SLOT(1)] = levels[1];
    four[SLOT(2)] = levels[2];
    four[SLOT(3)] = levels[3];
}

/* Takes in a cue, and counts its known neurons. False if there are none, or it is not finite. */
INNER_LOOP static bool take_cue(const float *cue, gestures_workspace *work)
{
    int32_t known = GESTURES_NEURONS;
    memset(work->levels + PADDED_LENGTH - 4, 0, 4 * sizeof(level));
    for (size_t at = 0; at < GESTURES_PATTERN_LENGTH; at += COMPONENTS) {
        level levels[4];
        neuron_kind kind = to_levels(load(cue + at), levels);
        if (kind == NOT_FINITE) {
            return false;
        }

        if (kind == ZERO) {
            known--;
        }

        place_levels(work, at, levels);
    }

    work->known = known;
    work->share = known > 0 ? 1 / (float)known : 0;
    return known > 0;
}

/* Every overlap, as exactly as float32 holds it: s = U'x / known. */

/* Bounds the length of a stored neuron, and its inverse. Int8 is the worst case, at 128/126. */
#define NEURON_LENGTH 1.02f

/* One float32 rounding for each chunk of a row, 64 within a chunk, and 64 for normalising, scaling and a scan's steps.
 */
#define OVERLAP_ERROR ((float)(128 + GESTURES_PATTERN_LENGTH / 256) / 16777216.0f)

/* An overlap that is taken from a cue's levels alone is within this, by Cauchy-Schwarz. */
#define COARSE_ERROR (OVERLAP_ERROR + NEURON_LENGTH * LEVEL_ERROR)

/* The first of the largest. */
static int largest_of(const float *overlaps)
{
    int largest = 0;
    for (int memory = 1; memory < GESTURES_MEMORIES; memory++) {
        largest = overlaps[memory] > overlaps[largest] ? memory : largest;
    }

    return largest;
}

static inline float to_overlap(float sum, int memory, const gestures_workspace *work)
{
    return sum * scale_of(memory) * work->share * (1 / LEVELS);
}

/* What rounding leaves of a level is magnified by this for a second pass, so both passes are integer dot products. */
#define FINE_LEVELS 16384.0f

static void take_part(const float *pattern, gestures_workspace *work, bool fine)
{
    for (size_t at = 0; at < GESTURES_PATTERN_LENGTH; at += COMPONENTS) {
        float exact[4];
        level levels[4];
        store(exact, scaled(unit(load(pattern + at)), LEVELS));
        for (int i = 0; i < COMPONENTS; i++) {
            level whole = rounded(exact[i]);
            levels[i] = fine ? rounded((exact[i] - (float)whole) * FINE_LEVELS) : whole;
        }

        place_levels(work, at, levels);
    }
}

/* The workspace must hold the pattern's count of known neurons. Returns the nearest memory. */
static int measure_exactly(const float *pattern, gestures_workspace *work, float *overlaps)
{
    take_part(pattern, work, true);
    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        overlaps[memory] = dot_stretch(memory, work->levels, 0, PADDED_LENGTH) * (1 / FINE_LEVELS);
    }

    take_part(pattern, work, false);
    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        float sum = overlaps[memory] + dot_stretch(memory, work->levels, 0, PADDED_LENGTH);
        overlaps[memory] = clamped(to_overlap(sum, memory, work));
    }

    return largest_of(overlaps);
}

/* Stands for a similarity that is surely too low to matter. It is below every real one. */
#define HOPELESS (-1.5f)

/* The memory to try at a step: the guess first, since a good one lets the most be left, and then the others in order.
 */
static inline int in_turn(int step, int guess)
{
    return step == 0 ? guess : step <= guess ? step - 1 : step;
}

/* Overlaps from a cue's levels, and from as little of each row as will do. */

/* A row is read in blocks of this many values, and in at most 32 steps. */
#define STEP_UNIT 32
#define SHORTEST_STEP ((PADDED_LENGTH / 1025 + 1) * STEP_UNIT)

/* A row that is unlike the cue loses about this much overlap for the share of it that is read. */
#define LOSS_RATE 0.8f

/* From two of the shortest steps, at about a third and two thirds of each row: a sixteenth of a long one. */
static int guess_memory(const gestures_workspace *work)
{
    /* An odd number of blocks lies between them, so that they do not fall in the same columns of a picture. */
    const size_t first = PADDED_LENGTH / 3 / STEP_UNIT * STEP_UNIT, second = first + (first | STEP_UNIT);
    int guess = 0;
    float best = 0;
    for (int memory = 0; memory < GESTURES_MEMORIES && PADDED_LENGTH >= 8 * STEP_UNIT; memory++) {
        float fit = dot_stretch(memory, work->levels, first, first + SHORTEST_STEP)
                    + dot_stretch(memory, work->levels, second, second + SHORTEST_STEP);
        if (fit > best) {
            guess = memory;
            best = fit;
        }
    }

    return guess;
}

/* A memory's overlap to within COARSE_ERROR, or HOPELESS once the exact one is sure to be below `least`. */
static float overlap_above(int memory, const gestures_workspace *work, float least)
{
    const float per_sum = to_overlap(1, memory, work), per_neuron = NEURON_LENGTH * work->share;
    const float allowed = COARSE_ERROR - least;
    float sum = 0;
    for (size_t at = 0; at < PADDED_LENGTH;) {
        /* At best, each known neuron that is still unread matches perfectly. */
        int32_t unread = (int32_t)((GESTURES_PATTERN_LENGTH - at) / COMPONENTS);
        float lead = sum * per_sum + per_neuron * (float)(unread < work->known ? unread : work->known) + allowed;
        if (lead < 0) {
            return HOPELESS;
        }

        size_t step = SHORTEST_STEP + (size_t)(lead * ((float)PADDED_LENGTH / (STEP_UNIT * LOSS_RATE))) * STEP_UNIT;
        size_t end = step < PADDED_LENGTH - at ? at + step : PADDED_LENGTH;
        sum += dot_stretch(memory, work->levels, at, end);
        at = end;
    }

    return clamped(sum * per_sum);
}

/* The excitation as f(overlap) / f(peak), which cannot overflow below the peak. */

static float excitation_ratio(float overlap, float peak)
{
    return expf(SHARPNESS * (overlap - peak));
}

/* The overlap at which the excitation is a given share of the peak's. */
static float overlap_at(float share, float peak)
{
    float logarithm = logf(share) / SHARPNESS;
    return peak + logarithm;
}

static void excite(const float *overlaps, int nearest, gestures_workspace *work)
{
    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        work->excitations[memory] = excitation_ratio(overlaps[memory], overlaps[nearest]);
    }
}

/* One update: x = normalise(V f(s)). */

/* The columns that are skipped add up to at most this share of the largest: one float32 rounding. */
#define SKIPPED_SHARE (1 / 16777216.0f)

/* Potentials are summed on the stack, this many neurons at a time. */
#define TILE 8

/* The weight of each column: the excitations w, or inverse(C) w. */
static float *coefficients_of(const float *overlaps, int nearest, gestures_workspace *work)
{
    excite(overlaps, nearest, work);
    memset(work->coefficients, 0, sizeof work->coefficients);
    /* Near a memory, working from its own column of C keeps the inverse's rounding out of the result. */
    if (overlaps[nearest] > 0) {
        work->coefficients[nearest] = 1;
        for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
            work->excitations[memory] -= gram[nearest][memory];
        }
    }

    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        float sum = 0;
        for (int column = 0; column < GESTURES_MEMORIES; column++) {
            sum += output[column][memory] * work->excitations[column];
        }

        work->coefficients[memory] += sum;
    }

    return work->coefficients;
}

static void drop_negligible(float *coefficients)
{
    float largest = 0;
    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        largest = larger(largest, fabsf(coefficients[memory]));
    }

    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        bool negligible = fabsf(coefficients[memory]) <= largest * (SKIPPED_SHARE / GESTURES_MEMORIES);
        coefficients[memory] = negligible ? 0 : coefficients[memory];
    }
}

static void add_column(int memory, float coefficient, size_t at, size_t count, neuron *potentials)
{
    for (size_t i = 0; i < count; i++, at += COMPONENTS) {
        neuron term = scaled(stored_neuron(memory, at), coefficient * scale_of(memory));
        potentials[i].x += term.x;
        potentials[i].y += term.y;
        potentials[i].z += term.z;
        potentials[i].w += term.w;
    }
}

/* A neuron whose potential is zero or not finite keeps its value. Returns the squared change. */
static float update(const float *overlaps, int nearest, float *state, gestures_workspace *work)
{
    float *coefficients = coefficients_of(overlaps, nearest, work);
    float change = 0;
    drop_negligible(coefficients);
    for (size_t first = 0; first < GESTURES_NEURONS; first += TILE) {
        size_t count = GESTURES_NEURONS - first < TILE ? GESTURES_NEURONS - first : TILE;
        neuron potentials[TILE];
        memset(potentials, 0, sizeof potentials);
        for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
            if (coefficients[memory] != 0) {
                add_column(memory, coefficients[memory], first * COMPONENTS, count, potentials);
            }
        }

        for (size_t i = 0; i < count; i++) {
            float *values = state + (first + i) * COMPONENTS;
            if (resize(&potentials[i], 1) == USABLE) {
                change += squared_distance(potentials[i], load(values));
                store(values, potentials[i]);
            }
        }
    }

    return change;
}

/*
 * The early finish. Every state inside a memory's radius converges to that memory, and the next state is within
 * B = sum of gain * |r - C| of it, where r holds the excitations relative to the memory's own.
 */

static bool is_inside_radius(int memory, float overlap, float error, const gestures_workspace *work)
{
    return work->known == GESTURES_NEURONS && 2 * NEURON_LENGTH * (1 - overlap + error) < radii[memory] * radii[memory];
}

/* The rounding of an excitation and of C, as a share of their size: three roundings of an exponent of up to 104. */
#define EXCITATION_ERROR 1e-4f

/* High-order excitation vanishes at an overlap of -1, so no proof is tried near there. */
#define LOWEST_PROVABLE (-0.9f)

/* The rows that are left early may together take about this share of a radius. A gain is about 2. */
#define LEFT_SHARE 0.25f
#define TYPICAL_GAIN 2.0f

#define GRAM(row, column) gram[row][column]

/* The most that |r - C| can be, when the overlap and the peak are each known to within an error. */
static float deviation(float overlap, float peak, float error, float at_memory)
{
    float most = excitation_ratio(clamped(overlap + error), peak - error) - at_memory;
    if (most < at_memory) {
        most = larger(most, at_memory - excitation_ratio(clamped(overlap - error), clamped(peak + error)));
    }

    return most;
}

/* Whether the next state is inside the nearest memory's radius. A hopeless overlap is below `least`. */
static bool is_bound_inside(const float *overlaps, int nearest, float error, float least)
{
    const float peak = overlaps[nearest], radius = radii[nearest];
    if (peak < LOWEST_PROVABLE) {
        return false;
    }

    const float at_least = excitation_ratio(clamped(least), peak - error);
    float bound = 0;
    for (int memory = 0; memory < GESTURES_MEMORIES && bound < radius; memory++) {
        if (memory != nearest) {
            float at_memory = GRAM(nearest, memory);
            float most = overlaps[memory] == HOPELESS ? at_least + at_memory
                                                      : deviation(overlaps[memory], peak, error, at_memory);
            bound += gains[memory] * (most + EXCITATION_ERROR * (most + 2 * at_memory));
        }
    }

    return is_finite(bound) && bound < radius;
}

/* The overlap below which a memory hardly counts in B. Any value is sound, and this one is quick. */
static float negligible_overlap(int nearest, float peak)
{
    const float share = radii[nearest] * (LEFT_SHARE / (TYPICAL_GAIN * GESTURES_MEMORIES));
    return share > 0 ? overlap_at(share, peak) : HOPELESS;
}

/* The first proof, which starts from a guess and reads no more than it needs. Returns the proven memory, or -1. */
static int prove_by_guess(gestures_workspace *work)
{
    float *overlaps = work->similarities;
    int guess = guess_memory(work), nearest = guess;
    float least = HOPELESS;
    for (int step = 0; step < GESTURES_MEMORIES; step++) {
        int memory = in_turn(step, guess);
        overlaps[memory] = overlap_above(memory, work, least);
        if (step > 0 && overlaps[memory] <= overlaps[nearest]) {
            continue;
        }

        nearest = memory;
        if (is_inside_radius(nearest, overlaps[nearest], COARSE_ERROR, work)) {
            return nearest;
        }

        /* It never falls, so it stays above every row that has been left. */
        least = larger(least, negligible_overlap(nearest, overlaps[nearest]));
    }

    return is_bound_inside(overlaps, nearest, COARSE_ERROR, least) ? nearest : -1;
}

/* Whether exact overlaps show the state, or the next one, to be inside the nearest memory's radius. */
static bool prove_by_overlaps(const float *overlaps, int nearest, const gestures_workspace *work)
{
    return is_inside_radius(nearest, overlaps[nearest], OVERLAP_ERROR, work)
           || is_bound_inside(overlaps, nearest, OVERLAP_ERROR, HOPELESS);
}

/* Recall. These distances are per neuron: Euclidean, divided by the root of the number of neurons. */

#define DEFAULT_STEP 1e-6f
#define RECALLED_DISTANCE 1e-3f
#define DEFAULT_ITERATIONS 1000

/* So few neurons can match a memory by chance, unless they are a quarter of the pattern. */
#define FEW_KNOWN 8

typedef struct {
    float squared_tolerance;
    int max_iterations;
    int last_provable; /* A later proof would promise a convergence that the limit might cut short. */
} stopping;

static inline float squared_in_all(float distance)
{
    return distance * distance * (float)GESTURES_NEURONS;
}

static inline bool has_minimum(const qrpnn_options *options)
{
    return options != NULL && is_finite(options->min_similarity) && options->min_similarity != 0;
}

static stopping stopping_of(const qrpnn_options *options)
{
    stopping stop = {squared_in_all(DEFAULT_STEP), DEFAULT_ITERATIONS, 0};
    if (options != NULL && options->tolerance > 0) {
        stop.squared_tolerance = options->tolerance * options->tolerance;
    }

    if (options != NULL && options->max_iterations > 0) {
        stop.max_iterations = options->max_iterations;
    }

    /* With a looser tolerance, iteration inside a radius could stop short of the distance that counts as recalled. */
    const float loosest_step = 1e-4f;
    if ((options == NULL || !options->plain_iteration) && stop.squared_tolerance <= squared_in_all(loosest_step)) {
        stop.last_provable = stop.max_iterations - HORIZON;
    }

    return stop;
}

static bool is_at_memory(int memory, const float *state)
{
    float square = 0;
    for (size_t at = 0; at < GESTURES_PATTERN_LENGTH; at += COMPONENTS) {
        square += squared_distance(load(state + at), memory_neuron(memory, at));
    }

    return square <= squared_in_all(RECALLED_DISTANCE);
}

/* Updates the state until it settles or its end is proven. It leaves the cue's overlaps as the similarities. */
static qrpnn_result iterate(float *state, gestures_workspace *work, stopping stop)
{
    qrpnn_result result = {QRPNN_RECALLED, -1, 0, 0, false};
    float squared_step;
    do {
        float *overlaps = result.iterations++ == 0 ? work->similarities : work->overlaps;
        result.index = measure_exactly(state, work, overlaps);
        result.proven = result.iterations <= stop.last_provable && prove_by_overlaps(overlaps, result.index, work);
        if (result.proven) {
            return result;
        }

        squared_step = update(overlaps, result.index, state, work);
        take_cue(state, work);
    } while (squared_step >= stop.squared_tolerance && result.iterations < stop.max_iterations);

    result.index = measure_exactly(state, work, work->overlaps);
    if (!is_at_memory(result.index, state)) {
        result.status = squared_step < stop.squared_tolerance ? QRPNN_SPURIOUS : QRPNN_ITERATION_LIMIT;
    }

    return result;
}

qrpnn_result gestures_recall(const float *cue, float *state, gestures_workspace *work, const qrpnn_options *options)
{
    qrpnn_result result = {QRPNN_INVALID_CUE, -1, 0, 0, false};
    if (!take_cue(cue, work)) {
        return result;
    }

    const stopping stop = stopping_of(options);
    const bool too_few = work->known < FEW_KNOWN && 4 * work->known < GESTURES_NEURONS;
    result.status = QRPNN_RECALLED;
    result.index = stop.last_provable > 0 ? prove_by_guess(work) : -1;
    result.iterations = 1;
    result.proven = result.index >= 0;
    if (!result.proven) {
        for (size_t at = 0; at < GESTURES_PATTERN_LENGTH; at += COMPONENTS) {
            store(state + at, unit(load(cue + at)));
        }

        result = iterate(state, work, stop);
    }

    if (result.proven) {
        gestures_copy_memory(result.index, state);
    }

    result.similarity = work->similarities[result.index];
    if (has_minimum(options) && options->min_similarity > -1
        && (too_few || result.similarity < options->min_similarity)) {
        result.status = QRPNN_REJECTED;
    }

    return result;
}

/* The self-test's cue is a memory with the last of every TEST_STRIDE neurons negated, or none if that is zero. */

#define TEST_ITERATIONS 100

/* How far the similarity may be from the one that training computed. */
#define TEST_ERROR (1e-4f + COARSE_ERROR)

static bool passes_test(gestures_workspace *work, bool plain)
{
    const qrpnn_options options = {0, 0, TEST_ITERATIONS, plain};
    const size_t stride = (size_t)TEST_STRIDE * COMPONENTS;
    float state[GESTURES_PATTERN_LENGTH];
    gestures_copy_memory(TEST_MEMORY, state);
    for (size_t end = stride; stride > 0 && end <= GESTURES_PATTERN_LENGTH; end += stride) {
        store(state + end - COMPONENTS, scaled(load(state + end - COMPONENTS), -1));
    }

    qrpnn_result result = gestures_recall(state, state, work, &options);
    return (result.status == QRPNN_RECALLED) == TEST_RECALLED && result.index == TEST_INDEX
           && fabsf(result.similarity - TEST_SIMILARITY) < TEST_ERROR;
}

int gestures_self_test(gestures_workspace *work)
{
    return passes_test(work, false) && passes_test(work, true);
}

/* Quaternions as orientations. q and -q are the same one. */

/* Samples whose sum is this short, squared, have no mean. Two whole turns about one axis do that. */
#define NO_MEAN 1e-6f

static neuron blend(neuron a, float of_a, neuron b, float of_b)
{
    neuron sum = {of_a * a.x + of_b * b.x, of_a * a.y + of_b * b.y, of_a * a.z + of_b * b.z, of_a * a.w + of_b * b.w};
    return sum;
}

static neuron product(neuron a, neuron b)
{
    neuron ab = {
        a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y,
        a.w * b.y + a.y * b.w + a.z * b.x - a.x * b.z,
        a.w * b.z + a.z * b.w + a.x * b.y - a.y * b.x,
        a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z,
    };
    return ab;
}

/* An orientation with the sign that lies nearer to another. */
static neuron beside(neuron q, neuron other)
{
    return dot(q, other) < 0 ? scaled(q, -1) : q;
}

/* Moves on to the next usable reading, at unit length. False at the end. */
static bool next_reading(const neuron **readings, const neuron *end, neuron *reading)
{
    while (*readings < end) {
        *reading = *(*readings)++;
        if (resize(reading, 1) == USABLE) {
            return true;
        }
    }

    return false;
}

/* The samples' mean, at any scale. Where they have none, the first stands in. */
static neuron mean_of(const float *samples, size_t count)
{
    neuron sum = load(samples);
    for (size_t sample = 1; sample < count; sample++) {
        sum = blend(sum, 1, load(samples + 4 * sample), 1);
    }

    return dot(sum, sum) < NO_MEAN ? load(samples) : sum;
}

/* Expresses each sample relative to an orientation. */
static void relate(float *samples, size_t count, neuron origin)
{
    neuron conjugate = {-origin.x, -origin.y, -origin.z, origin.w};
    for (size_t at = 0; at < 4 * count; at += 4) {
        store(samples + at, unit(product(conjugate, load(samples + at))));
    }
}

/*
 * The motion encoding. The path is cut into equal steps, and each has a neuron for its place and one for its direction.
 * In the last neuron, x / w is the length of the path.
 */

#define STEP_LENGTH 8
#define TRAVEL_AT (QRPNN_STEPS * STEP_LENGTH)
#define SAMPLES (QRPNN_STEPS + 1)

/* A reading within this of the last one kept, on the unit sphere, is jitter. That is about half a degree. */
#define JITTER 0.005f

/* A place is its offset from the mean times this, or times more if that leaves it under the least spread. */
#define PLACE_GAIN 4.0f
#define LEAST_SPREAD 0.25f

static const neuron identity = {0, 0, 0, 1};

/* The sine of the arc between two unit orientations. It comes from the chord, as in float32 the cosine is too coarse.
 */
static float distance_between(neuron from, neuron to)
{
    float chord_square = squared_distance(from, beside(to, from));
    return sqrtf(chord_square * (1 - chord_square / 4));
}

/* Follows the path, and returns its length. Unless `samples` is NULL, it writes them a spacing apart. */
static float walk(const neuron *readings, const neuron *end, float spacing, float *samples)
{
    int sample = samples != NULL ? 0 : SAMPLES;
    float travelled = 0;
    neuron from = identity, to;
    next_reading(&readings, end, &from);
    while (next_reading(&readings, end, &to)) {
        float length = distance_between(from, to);
        if (length <= JITTER) {
            continue;
        }

        to = beside(to, from);
        for (; sample < SAMPLES && (float)sample * spacing < travelled + length; sample++) {
            float share = ((float)sample * spacing - travelled) / length;
            store(samples + 4 * sample, unit(blend(from, 1 - share, to, share)));
        }

        travelled += length;
        from = to;
    }

    for (; sample < SAMPLES; sample++) {
        store(samples + 4 * sample, from);
    }

    return travelled;
}

/* A small gesture is magnified, or its places would all look alike. */
static float place_gain(const float *samples)
{
    float square = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        neuron offset = load(samples + 4 * sample);
        offset.w = 0;
        square += dot(offset, offset);
    }

    float spread = sqrtf(square / SAMPLES);
    return spread > 0 ? larger(PLACE_GAIN, LEAST_SPREAD / spread) : PLACE_GAIN;
}

/* Replaces the samples with the steps between them: from the last, since a step takes twice the room. */
static void make_steps(float *pattern)
{
    const float half_gain = place_gain(pattern) / 2;
    for (int step = QRPNN_STEPS - 1; step >= 0; step--) {
        neuron from = load(pattern + 4 * step), to = load(pattern + 4 * (step + 1));
        neuron place = blend(from, half_gain, to, half_gain), direction = blend(to, 1, from, -1);
        place.w = 1;
        direction.w = 0;
        store(pattern + STEP_LENGTH * step, unit(place));

        /* A step that turns back on itself has no direction. */
        store(pattern + STEP_LENGTH * step + 4, resize(&direction, 1) == USABLE ? direction : identity);
    }
}

static void encode_path(const neuron *readings, const neuron *end, float travel, float *pattern)
{
    if (travel > 0) {
        walk(readings, end, travel / QRPNN_STEPS, pattern);
        relate(pattern, SAMPLES, mean_of(pattern, SAMPLES));
        make_steps(pattern);
    } else {
        for (int at = 0; at < TRAVEL_AT; at += 4) {
            store(pattern + at, identity);
        }
    }

    neuron length = {travel, 0, 0, 1};
    store(pattern + TRAVEL_AT, unit(length));
}

bool gestures_encode(const qrpnn_quaternion *readings, size_t count, float *pattern)
{
    const neuron *end = count > 0 ? readings + count : readings, *rest = readings;
    neuron first;
    if (!next_reading(&rest, end, &first)) {
        memset(pattern, 0, GESTURES_PATTERN_LENGTH * sizeof(float));
        return false;
    }

    encode_path(readings, end, walk(readings, end, 0, NULL), pattern);
    return true;
}

/*
 * Compares a motion with a take under dynamic time warping. The similarity is 1 less the cheapest path's cost, scaled
 * so that without warping it is a weighted overlap.
 */

/* A row of costs holds the band, with a cell on each side that no path may use. */
#define COLUMNS (2 * QRPNN_BAND + 3)
#define DIAGONAL (QRPNN_BAND + 1)
#define UNREACHABLE 1e9f

#define PLACE_WEIGHT 2.0f
#define DIRECTION_WEIGHT 0.5f

/* Keeps rounding from abandoning a take that would tie. */
#define SLACK 1e-4f

/* A motion may travel this many times further than its take, or as many times less. */
#define TRAVEL_RATIO 1.75f

/* The travel of a take whose last neuron has lost its w to rounding. */
#define LONGEST_TRAVEL 1000.0f

/* Takes in a finite cue. False if none of its steps is known. */
static bool set_motion(const float *cue, qrpnn_warping *warping)
{
    memset(warping->weights, 0, sizeof warping->weights);
    warping->total_weight = 0;
    for (int i = 0; i < 2 * QRPNN_STEPS; i++) {
        float weight = i % 2 == 0 ? PLACE_WEIGHT : DIRECTION_WEIGHT;
        warping->cue[i] = load(cue + 4 * i);
        if (resize(&warping->cue[i], weight) == USABLE) {
            warping->weights[i / 2] += weight;
            warping->total_weight += weight;
        }
    }

    warping->cue[2 * QRPNN_STEPS] = load(cue + TRAVEL_AT);
    return warping->total_weight > 0;
}

/* The take whose places best fit the cue's at a few steps, without warping. */
static int guess_take(const qrpnn_warping *warping)
{
    const size_t apart = 6;
    int guess = 0;
    float best = 0;
    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        float fit = 0;
        for (size_t step = apart / 2; step < QRPNN_STEPS; step += apart) {
            fit += dot(warping->cue[2 * step], stored_neuron(memory, STEP_LENGTH * step));
        }

        guess = fit > best ? memory : guess;
        best = larger(best, fit);
    }

    return guess;
}

/* Matches one of the cue's steps with the take's steps in its band, and returns the row's lowest cost. */
static float fill_row(const float *take, int step, float limit, qrpnn_warping *warping)
{
    const neuron place = warping->cue[2 * step], direction = warping->cue[2 * step + 1];
    const float *above = warping->costs[step];
    float *row = warping->costs[step + 1], lowest = UNREACHABLE;
    row[0] = row[COLUMNS - 1] = UNREACHABLE;
    for (int column = 1; column < COLUMNS - 1; column++) {
        /* Costs only grow along a path, so a cell that can be reached only above the limit is not computed. */
        const int matched = step + column - DIAGONAL;
        const float before = smaller(row[column - 1], smaller(above[column], above[column + 1]));
        if (before > limit || matched < 0 || matched >= QRPNN_STEPS) {
            row[column] = UNREACHABLE;
            continue;
        }

        const float *other = take + STEP_LENGTH * matched;
        row[column] =
            before + larger(0, warping->weights[step] - dot(place, load(other)) - dot(direction, load(other + 4)));
        lowest = smaller(lowest, row[column]);
    }

    return lowest;
}

/* The cue's similarity to a take, or HOPELESS as soon as it is sure to be below `least`. */
static float warped_similarity(int memory, qrpnn_warping *warping, float least)
{
    const float *take = warping->take;
    gestures_copy_memory(memory, warping->take);
    const float limit = (1 + SLACK - least) * warping->total_weight;
    for (int column = 0; column < COLUMNS; column++) {
        warping->costs[0][column] = column == DIAGONAL ? 0 : UNREACHABLE;
    }

    for (int step = 0; step < QRPNN_STEPS; step++) {
        if (fill_row(take, step, limit, warping) > limit) {
            return HOPELESS;
        }
    }

    const float cost = warping->costs[QRPNN_STEPS][DIAGONAL];
    return cost > limit ? HOPELESS : clamped(1 - cost / warping->total_weight);
}

static float travel_in(neuron last)
{
    return last.w > 0 && last.w * LONGEST_TRAVEL > last.x ? last.x / last.w : LONGEST_TRAVEL;
}

static float travel_of(int memory)
{
    return travel_in(stored_neuron(memory, TRAVEL_AT));
}

/* No travel at all is like nothing, so a motionless sensor is never accepted. */
static bool are_within(float travel, float other, float ratio)
{
    return travel < ratio * other && other < ratio * travel;
}

/* Whether a cue travels about as far as a take. One whose travel is unknown passes. */
static bool travel_fits(const float *cue, int memory)
{
    neuron last = load(cue + TRAVEL_AT);
    return resize(&last, 1) == ZERO || are_within(travel_in(last), travel_of(memory), TRAVEL_RATIO);
}

/* Labels. */

#define LABEL_AT(memory) label_numbers[memory]

int gestures_label_of(int index)
{
    return is_memory(index) ? LABEL_AT(index) : -1;
}

const char *gestures_label_name(int label)
{
    return label >= 0 && label < GESTURES_LABEL_COUNT ? label_names[label] : "";
}

const char *gestures_label(int index)
{
    return gestures_label_name(gestures_label_of(index));
}

int gestures_find_label(const char *name)
{
    for (int label = 0; label < GESTURES_LABEL_COUNT; label++) {
        if (strcmp(label_names[label], name) == 0) {
            return label;
        }
    }

    return -1;
}

/* A cue's similarity to each memory that can be among those wanted. The others are abandoned as hopeless. */

/* As the number wanted: the best memory, and the best of any other label. */
#define TWO_LABELS 0

#define GUESS(work) guess_take(&(work)->warping)
#define SIMILARITY_ABOVE(memory, work, least) warped_similarity(memory, &(work)->warping, least)

/* The lowest of the wanted similarities so far, given what that was before the last was added. */
static float lowest_wanted(const float *similarities, int wanted, float least)
{
    int above = 0;
    float lowest = 1;
    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        if (similarities[memory] > least) {
            above++;
            lowest = smaller(lowest, similarities[memory]);
        }
    }

    return above >= wanted ? lowest : least;
}

/* Measures the cue that the workspace holds. No memory below `least` is wanted; returns what that has risen to. */
static float contend(gestures_workspace *work, int wanted, float least)
{
    float *similarities = work->similarities;
    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        similarities[memory] = HOPELESS;
    }

    const int guess = GUESS(work);
    int best = guess;
    for (int step = 0; step < GESTURES_MEMORIES; step++) {
        /* A memory of the leading label matters only if it takes the lead. */
        const int memory = in_turn(step, guess);
        const bool of_leader = wanted == TWO_LABELS && LABEL_AT(memory) == LABEL_AT(best);
        const float similarity = SIMILARITY_ABOVE(memory, work, of_leader ? similarities[best] : least);
        similarities[memory] = similarity;
        if (similarity <= least) {
            continue;
        }

        if (wanted != TWO_LABELS) {
            least = lowest_wanted(similarities, wanted, least);
        } else if (!of_leader) {
            least = smaller(similarity, similarities[best]);
        }

        best = similarity > similarities[best] ? memory : best;
    }

    return least;
}

/* False for an invalid cue. */
static bool measure(const float *cue, gestures_workspace *work, int wanted)
{
    if (!take_cue(cue, work) || !set_motion(cue, &work->warping)) {
        return false;
    }

    contend(work, wanted, HOPELESS);
    return true;
}

/* Classifying and ranking. */

/* With fewer known neurons than one in this many, a similarity says too little. */
#define NEURONS_PER_KNOWN 4

/* Below every similarity. */
#define TAKEN (-2.0f)

#define THRESHOLD_OF(memory) thresholds[memory]

/* The most similar memory that has a label, or that has any other; -1 if there is none. */
static int nearest_among(const float *similarities, int label, bool having)
{
    int nearest = -1;
    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        if ((LABEL_AT(memory) == label) == having && (nearest < 0 || similarities[memory] > similarities[nearest])) {
            nearest = memory;
        }
    }

    return nearest;
}

#define WANTED_FOR_LABEL TWO_LABELS

static void choose_label(gestures_workspace *work, qrpnn_classification *found)
{
    int nearest = largest_of(work->similarities);
    int rival = nearest_among(work->similarities, LABEL_AT(nearest), false);
    found->label = LABEL_AT(nearest);
    found->score = work->similarities[nearest];
    found->margin = found->score - (rival < 0 ? -1 : work->similarities[rival]);
}

qrpnn_classification gestures_classify(const float *cue, gestures_workspace *work, const qrpnn_options *options)
{
    qrpnn_classification found = {false, -1, -1, 0, 0, 0, 0};
    if (!measure(cue, work, WANTED_FOR_LABEL)) {
        return found;
    }

    choose_label(work, &found);
    found.index = nearest_among(work->similarities, found.label, true);
    found.similarity = work->similarities[found.index];
    found.known = work->known;

    float threshold = has_minimum(options) ? options->min_similarity : THRESHOLD_OF(found.index);
    found.accepted = found.similarity >= threshold && found.known * NEURONS_PER_KNOWN >= GESTURES_NEURONS;
    found.accepted = found.accepted && travel_fits(cue, found.index);
    return found;
}

int gestures_rank(const float *cue, qrpnn_match *best, int wanted, gestures_workspace *work)
{
    if (wanted < 1 || !measure(cue, work, wanted)) {
        return 0;
    }

    int count = wanted < GESTURES_MEMORIES ? wanted : GESTURES_MEMORIES;
    for (int rank = 0; rank < count; rank++) {
        int memory = largest_of(work->similarities);
        best[rank].index = memory;
        best[rank].label = LABEL_AT(memory);
        best[rank].similarity = work->similarities[memory];
        work->similarities[memory] = TAKEN;
    }

    return count;
}

/* Follows the last comparison's path back: each of the take's steps gets the sum of the cue's that were matched with
 * it. */
static void sum_along_path(const qrpnn_warping *warping, float *pattern)
{
    memset(pattern, 0, TRAVEL_AT * sizeof(float));
    for (int row = QRPNN_STEPS, column = DIAGONAL; row > 0;) {
        float *matched = pattern + STEP_LENGTH * (row - 1 + column - DIAGONAL);
        store(matched, blend(load(matched), 1, warping->cue[2 * row - 2], 1));
        store(matched + 4, blend(load(matched + 4), 1, warping->cue[2 * row - 1], 1));

        float both = warping->costs[row - 1][column], cue_only = warping->costs[row - 1][column + 1];
        if (warping->costs[row][column - 1] < smaller(both, cue_only)) {
            column--;
        } else {
            column += cue_only < both ? 1 : 0;
            row--;
        }
    }

    store(pattern + TRAVEL_AT, warping->cue[2 * QRPNN_STEPS]);
}

int gestures_align(const float *cue, float *pattern, gestures_workspace *work)
{
    if (!measure(cue, work, 1)) {
        return -1;
    }

    int nearest = largest_of(work->similarities);
    warped_similarity(nearest, &work->warping, HOPELESS);
    sum_along_path(&work->warping, pattern);
    for (size_t at = 0; at < GESTURES_PATTERN_LENGTH; at += 4) {
        store(pattern + at, unit(load(pattern + at)));
    }

    return nearest;
}

/* The sensor's recent path. Its points are spaced by travel, so its size does not depend on the rate. */

/* Above the encoding's jitter, so that it keeps every point. */
#define FINEST_SPACING (1.2f * JITTER)

/* When the trail is full and slides on, it keeps this many points. */
#define KEPT_POINTS (3 * QRPNN_MOST_POINTS / 4)

static void add_point(qrpnn_spotter *spotter, float travel)
{
    qrpnn_trail *trail = &spotter->trail;
    trail->points[trail->count] = spotter->orientation;
    trail->travels[trail->count] = travel;
    trail->stamps[trail->count++] = spotter->readings - 1;
}

/* Starts again from the latest orientation. No gesture may be unsettled. */
static void restart_trail(qrpnn_spotter *spotter)
{
    spotter->last_tried = spotter->settled_end = 0;
    spotter->trail.spacing = FINEST_SPACING;
    spotter->trail.count = 0;
    add_point(spotter, 0);
}

/* Adds the latest orientation, if it is far enough from the last point. Returns whether the trail is then full. */
static bool extend_trail(qrpnn_spotter *spotter, float spacing)
{
    const int last = spotter->trail.count - 1;
    const float step = distance_between(spotter->trail.points[last], spotter->orientation);
    if (step > spacing) {
        add_point(spotter, spotter->trail.travels[last] + step);
    }

    return spotter->trail.count == QRPNN_MOST_POINTS;
}

/* Makes room by keeping every second point of the whole path. */
static void thin_trail(qrpnn_trail *trail)
{
    trail->count = QRPNN_MOST_POINTS / 2;
    for (int point = 1; point < trail->count; point++) {
        trail->points[point] = trail->points[2 * point];
        trail->stamps[point] = trail->stamps[2 * point];
        trail->travels[point] =
            trail->travels[point - 1] + distance_between(trail->points[point - 1], trail->points[point]);
    }

    trail->moved_count = (trail->moved_count + 1) / 2;
    trail->spacing *= 2;
}

/* Makes room by dropping the oldest points. Travel is then measured from the new first; returns how much less it is. */
static float slide_trail(qrpnn_trail *trail)
{
    const int dropped = QRPNN_MOST_POINTS - KEPT_POINTS;
    const float origin = trail->travels[dropped];
    trail->count = KEPT_POINTS;
    for (int point = 0; point < KEPT_POINTS; point++) {
        trail->points[point] = trail->points[dropped + point];
        trail->stamps[point] = trail->stamps[dropped + point];
        trail->travels[point] = trail->travels[dropped + point] - origin;
    }

    return origin;
}

/*
 * The gestures that are found and not yet reported, oldest first. Until one is settled, a stretch that overlaps it and
 * explains the movement better takes its place. That is how each gesture is reported once.
 */

/* Two gestures in a row may share this much of the shorter one. */
#define SHARED 0.2f

static float threshold_for(const qrpnn_spotter *spotter, int memory)
{
    (void)memory;
    return spotter->min_similarity != 0 ? spotter->min_similarity : THRESHOLD_OF(memory);
}

/* The most similar of the takes whose travel is within a ratio, or -1. One under every threshold is abandoned. */
static int nearest_take(qrpnn_spotter *spotter, float travel, float among, float *best)
{
    int nearest = -1;
    *best = 1;
    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        *best = smaller(*best, threshold_for(spotter, memory));
    }

    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        float similarity = are_within(travel, travel_of(memory), among)
                               ? warped_similarity(memory, &spotter->warping, *best)
                               : HOPELESS;
        if (similarity > *best || (nearest < 0 && similarity == *best)) {
            *best = similarity;
            nearest = memory;
        }
    }

    return nearest;
}

/* Where a stretch goes, in place of all that it overlaps; or -1 if together they have more merit. */
static int find_place(const qrpnn_spotter *spotter, float start, float travel, float merit)
{
    if (spotter->settled_end - start > SHARED * travel) {
        return -1;
    }

    int place = spotter->waiting_count;
    for (; place > spotter->settled_count; place--) {
        const qrpnn_candidate *other = &spotter->waiting[place - 1];
        if (other->end_travel - start <= SHARED * smaller(travel, other->end_travel - other->start_travel)) {
            break;
        }

        merit -= other->merit;
    }

    return merit > 0 && place < QRPNN_MOST_WAITING ? place : -1;
}

/* Compares the path between two points with the takes. If the nearest accepts it, it competes with those that wait. */
static void offer(qrpnn_spotter *spotter, int first, int last, float among)
{
    const qrpnn_trail *trail = &spotter->trail;
    const float start = trail->travels[first], end = trail->travels[last], travel = end - start;
    encode_path(trail->points + first, trail->points + last + 1, travel, spotter->warping.take);
    set_motion(spotter->warping.take, &spotter->warping);

    float similarity;
    const int nearest = nearest_take(spotter, travel, among, &similarity);
    if (nearest < 0 || !are_within(travel, travel_of(nearest), TRAVEL_RATIO)) {
        return;
    }

    /* A perfect fit counts for twice its length, and one at the threshold for once. Outrunning the take gains nothing.
     */
    const float threshold = threshold_for(spotter, nearest);
    const float shortfall = threshold < 1 ? (1 - similarity) / (1 - threshold) : 0;
    const float merit = smaller(travel, travel_of(nearest)) * (2 - shortfall);
    const int place = similarity >= threshold ? find_place(spotter, start, travel, merit) : -1;
    if (place >= 0) {
        const qrpnn_candidate candidate = {
            {LABEL_AT(nearest), similarity, trail->stamps[first], trail->stamps[last]}, merit, start, end};
        spotter->waiting[place] = candidate;
        spotter->waiting_count = place + 1;
    }
}

static void settle_next(qrpnn_spotter *spotter)
{
    spotter->settled_end = spotter->waiting[spotter->settled_count++].end_travel;
}

/* Settles the oldest once no window reaches back to its start any more, or if there is no more room. */
static void settle_old(qrpnn_spotter *spotter, float travelled, float reach)
{
    if (spotter->settled_count == spotter->waiting_count) {
        return;
    }

    const qrpnn_candidate *oldest = &spotter->waiting[spotter->settled_count];
    const float start = oldest->start_travel, end = oldest->end_travel;
    const bool left_behind = travelled - start > reach && travelled - end > SHARED * (end - start);
    if (left_behind || spotter->waiting_count == QRPNN_MOST_WAITING) {
        settle_next(spotter);
    }
}

/* Follows the trail when its travel comes to be measured from a later point. */
static void move_back(qrpnn_spotter *spotter, float travel)
{
    spotter->last_tried -= travel;
    spotter->settled_end = larger(0, spotter->settled_end - travel);
    for (int place = 0; place < spotter->waiting_count; place++) {
        spotter->waiting[place].start_travel -= travel;
        spotter->waiting[place].end_travel -= travel;
    }
}

/* Reports the oldest settled gesture, if there is one. */
static bool report(qrpnn_spotter *spotter, qrpnn_gesture *gesture)
{
    if (spotter->settled_count == 0) {
        return false;
    }

    *gesture = spotter->waiting[0].gesture;
    memmove(spotter->waiting, spotter->waiting + 1, (QRPNN_MOST_WAITING - 1) * sizeof(qrpnn_candidate));
    spotter->settled_count--;
    spotter->waiting_count--;
    return true;
}

/* Continuous spotting: after each stride, offers the stretches of path that end here and are as long as some take. */

/* Each window is this much longer than the last, and is compared with the takes within the second ratio of it. */
#define GROWTH 1.15f
#define NEAR_RATIO 1.3f

/* The shortest take is this many strides long, and this many of the trail's spacings. */
#define STRIDES 32.0f
#define SPACINGS 48.0f

/* Takes that are this many times shorter than the longest are not looked for, which bounds the windows at 30. */
#define WIDEST_RANGE 40.0f

static bool has_near_take(float travel)
{
    int memory = 0;
    while (memory < GESTURES_MEMORIES && !are_within(travel, travel_of(memory), NEAR_RATIO)) {
        memory++;
    }

    return memory < GESTURES_MEMORIES;
}

static void offer_windows(qrpnn_spotter *spotter, float length, float longest)
{
    const float *travels = spotter->trail.travels;
    const int last = spotter->trail.count - 1;
    for (int first = last; length < longest && first > 0; length *= GROWTH) {
        const int earlier = first;
        while (first > 0 && travels[last] - travels[first - 1] <= length) {
            first--;
        }

        if (first < earlier && has_near_take(travels[last] - travels[first])) {
            offer(spotter, first, last, NEAR_RATIO);
        }
    }
}

static void follow_continuously(qrpnn_spotter *spotter)
{
    float shortest = LONGEST_TRAVEL, longest = 0;
    for (int memory = 0; memory < GESTURES_MEMORIES; memory++) {
        shortest = smaller(shortest, travel_of(memory));
        longest = larger(longest, travel_of(memory));
    }

    if (longest <= 0) {
        return;
    }

    shortest = larger(shortest, longest / WIDEST_RANGE);
    const float spacing = larger(shortest / SPACINGS, longest * NEAR_RATIO / (float)KEPT_POINTS);
    if (extend_trail(spotter, larger(spacing, FINEST_SPACING))) {
        move_back(spotter, slide_trail(&spotter->trail));
    }

    const float travelled = spotter->trail.travels[spotter->trail.count - 1];
    if (travelled - spotter->last_tried >= shortest / STRIDES) {
        spotter->last_tried = travelled;
        offer_windows(spotter, shortest / GROWTH, longest * NEAR_RATIO);
        settle_old(spotter, travelled, longest * GROWTH);
    }
}

/* Turns rates into an orientation, and learns the bias: a rate that is small, and steadier than a hand can turn. */

/* The times over which the mean and the variance are taken, and over which the bias follows the mean. */
#define RECENT_SECONDS 0.25f
#define LEARNING_SECONDS 1.0f

/* In radians a second. A bias under the speed of a motion cannot make rest look like one. */
#define STEADY_DEVIATION 0.1f
#define LARGEST_BIAS 0.45f

static void follow_bias(qrpnn_spotter *spotter, const float *rates, float seconds)
{
    const float share = seconds / (seconds + RECENT_SECONDS);
    float deviation_square = 0, mean_square = 0;
    for (int axis = 0; axis < 3; axis++) {
        float way = rates[axis] - spotter->mean_rate[axis];
        spotter->mean_rate[axis] += share * way;
        deviation_square += way * way;
        mean_square += spotter->mean_rate[axis] * spotter->mean_rate[axis];
    }

    spotter->rate_variance += share * (deviation_square - spotter->rate_variance);
    if (spotter->rate_variance > STEADY_DEVIATION * STEADY_DEVIATION || mean_square > LARGEST_BIAS * LARGEST_BIAS) {
        return;
    }

    for (int axis = 0; axis < 3; axis++) {
        spotter->bias[axis] +=
            seconds / (seconds + LEARNING_SECONDS) * (spotter->mean_rate[axis] - spotter->bias[axis]);
    }
}

static void integrate(qrpnn_spotter *spotter, const float *rates, float seconds)
{
    follow_bias(spotter, rates, seconds);

    /* The turn is (tan(a) * axis, 1), for half the angle a. The series is within 0.1% up to a turn of 60 degrees. */
    neuron turn = {rates[0] - spotter->bias[0], rates[1] - spotter->bias[1], rates[2] - spotter->bias[2], 0};
    turn = scaled(turn, seconds / 2);
    const float square = dot(turn, turn);
    turn = scaled(turn, 1 + square * (1 / 3.0f + square * (2 / 15.0f)));
    turn.w = 1;

    const bool is_first = dot(spotter->orientation, spotter->orientation) == 0;
    spotter->orientation = unit(product(is_first ? identity : spotter->orientation, turn));
}

/* The spotter: counts readings, tells movement from pauses, and offers each motion as a gesture. */

/* Speed is measured over at least this long, since between two fast readings it would be mostly noise. */
#define TICK_SECONDS 0.015f

/* After this long without a usable reading, nothing is known of the path in between. */
#define GAP_SECONDS 0.5f

/* The sensor is still under this speed, in radians a second. */
#define MOVING_SPEED 0.5f

/* A gentle gesture lingers at its corners. So a pause is as long as the motion would take to turn this far at its top
 * speed, within these seconds. */
#define PAUSE_RADIANS 1.0f
#define SHORTEST_PAUSE 0.25f
#define LONGEST_PAUSE 0.45f

/* No gyroscope measures this, in radians a second. */
#define FASTEST_RATE 1000.0f

/* As a ratio of travels: between two pauses, every take is compared. */
#define ANY_RATIO 1e30f

/* Ends any motion, and settles every gesture that waits. */
static void end_motion(qrpnn_spotter *spotter)
{
    if (spotter->peak_speed > 0 && spotter->mode != QRPNN_CONTINUOUS && spotter->trail.moved_count > 1) {
        offer(spotter, 0, spotter->trail.moved_count - 1, ANY_RATIO);
    }

    spotter->peak_speed = 0;
    while (spotter->settled_count < spotter->waiting_count) {
        settle_next(spotter);
    }
}

/* The next reading starts a new path. */
static void end_path(qrpnn_spotter *spotter)
{
    end_motion(spotter);
    spotter->trail.count = 0;
    spotter->unread = 0;
}

/* Follows the sensor to its latest orientation, which it reached in this time. */
static void follow(qrpnn_spotter *spotter, float seconds)
{
    /* An angle is twice its distance on the unit sphere. */
    const float speed = 2 * distance_between(spotter->tick, spotter->orientation) / seconds;
    const bool moving = speed > MOVING_SPEED;
    spotter->still = moving ? 0 : spotter->still + seconds;
    spotter->peak_speed = moving && speed > spotter->peak_speed ? speed : spotter->peak_speed;
    if (spotter->mode == QRPNN_CONTINUOUS && spotter->peak_speed > 0) {
        follow_continuously(spotter);
    } else {
        const bool full = extend_trail(spotter, spotter->trail.spacing);
        spotter->trail.moved_count = moving ? spotter->trail.count : spotter->trail.moved_count;
        if (full) {
            thin_trail(&spotter->trail);
        }
    }

    const float still = spotter->still;
    if (still > LONGEST_PAUSE || (still > SHORTEST_PAUSE && still * spotter->peak_speed > PAUSE_RADIANS)) {
        end_motion(spotter);
    }

    if (spotter->peak_speed <= 0) {
        restart_trail(spotter);
    }
}

/* Passes a new orientation on, at a steady pace. */
static void advance(qrpnn_spotter *spotter)
{
    spotter->tick_age += spotter->unread;
    spotter->unread = 0;
    if (spotter->trail.count == 0) {
        restart_trail(spotter);
    } else if (spotter->tick_age < TICK_SECONDS) {
        return;
    } else {
        follow(spotter, spotter->tick_age);
    }

    spotter->tick = spotter->orientation;
    spotter->tick_age = 0;
}

/* A time step that is NaN or negative counts as none. */
static void count_reading(qrpnn_spotter *spotter, float seconds)
{
    spotter->readings++;
    spotter->unread += bits_of(seconds) <= INFINITY_BITS ? seconds : 0;
    if (spotter->unread > GAP_SECONDS) {
        end_path(spotter);
    }
}

void gestures_start(qrpnn_spotter *spotter, qrpnn_spot_mode mode, const qrpnn_options *options)
{
    memset(spotter, 0, sizeof *spotter);
    spotter->mode = mode;
    spotter->min_similarity = has_minimum(options) ? options->min_similarity : 0;
}

bool gestures_push(qrpnn_spotter *spotter, qrpnn_quaternion orientation, float seconds, qrpnn_gesture *gesture)
{
    count_reading(spotter, seconds);
    if (resize(&orientation, 1) == USABLE) {
        spotter->orientation = orientation;
        advance(spotter);
    }

    return report(spotter, gesture);
}

bool gestures_push_rates(qrpnn_spotter *spotter, float x, float y, float z, float seconds, qrpnn_gesture *gesture)
{
    const float rates[3] = {x, y, z}, square = x * x + y * y + z * z;
    count_reading(spotter, seconds);
    if (is_finite(square) && square <= FASTEST_RATE * FASTEST_RATE) {
        integrate(spotter, rates, spotter->unread);
        advance(spotter);
    }

    return report(spotter, gesture);
}

bool gestures_flush(qrpnn_spotter *spotter, qrpnn_gesture *gesture)
{
    end_path(spotter);
    return report(spotter, gesture);
}
