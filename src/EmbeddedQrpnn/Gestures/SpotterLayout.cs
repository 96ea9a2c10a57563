namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// Where each part of a spotter lies in its buffer of floats. All zeros is a new spotter that cuts at pauses.
/// </summary>
internal static class SpotterLayout
{
    /// <summary>The path is kept as at most this many points, and this many gestures can wait to be reported.</summary>
    public const int MostPoints = 248,
        MostWaiting = 4;

    /// <summary>A float counts exactly this far. A stamp is a reading's number modulo it.</summary>
    public const int StampPeriod = 1 << 23;

    /// <summary>
    /// The settings: a mark that tells a started spotter from other floats, the mode, and a threshold or NaN.
    /// </summary>
    public const int Mark = 0,
        Mode = 1,
        MinSimilarity = 2;

    /// <summary>
    /// The latest reading's stamp, how often stamps have wrapped, and the time since the last usable reading.
    /// </summary>
    public const int Stamp = 3,
        Periods = 4,
        Unread = 5;

    /// <summary>
    /// The latest orientation; and the orientation and the age of the last tick, when speed was measured.
    /// </summary>
    public const int Orientation = 6,
        Tick = 10,
        TickAge = 14;

    /// <summary>The gyroscope's bias, its recent mean, and its recent variance.</summary>
    public const int Bias = 15,
        MeanRate = 18,
        RateVariance = 21;

    /// <summary>The time since the sensor last moved; and the top speed of the motion under way, or 0.</summary>
    public const int Still = 22,
        PeakSpeed = 23;

    /// <summary>The path's points, those up to the last movement, and the least distance between two.</summary>
    public const int PointCount = 24,
        MovedCount = 25,
        Spacing = 26;

    /// <summary>The travel at which windows were last tried, and at which the last settled gesture ends.</summary>
    public const int LastTried = 27,
        SettledEnd = 28;

    /// <summary>
    /// The gestures that wait, those of them that are settled, and whether the last reading ended a motion.
    /// </summary>
    public const int WaitingCount = 29,
        SettledCount = 30,
        MotionEnded = 31;

    public const int Waiting = 32;

    /// <summary>The parts of a gesture that waits.</summary>
    public const int Label = 0,
        Score = 1,
        Merit = 2,
        StartTravel = 3,
        EndTravel = 4,
        StartStamp = 5,
        EndStamp = 6,
        WaitingLength = 7;

    /// <summary>Each point's orientation, the travel up to it, and its stamp.</summary>
    public const int Points = Waiting + (MostWaiting * WaitingLength),
        Travels = Points + (4 * MostPoints),
        Stamps = Travels + MostPoints;

    /// <summary>An accelerometer's latest reading lies where an orientation and its tick would, in the form of a slot.</summary>
    public const int Latest = Orientation;

    /// <summary>What the noise of orientations is judged by: the last reading, the step to it, and a tally.</summary>
    public const int LastReading = Stamps + MostPoints,
        LastStep = LastReading + 4,
        NoiseTally = LastStep + 4;

    /// <summary>An accelerometer's two recent means, and what its jolts have been at rest and at most.</summary>
    public const int RecentMeans = NoiseTally + 1,
        RestingJolt = RecentMeans + 6,
        StrongestJolt = RestingJolt + 1;

    /// <summary>The readings since one that had a time step, and recent batches' seconds, readings and weight.</summary>
    public const int BatchRun = StrongestJolt + 1,
        BatchSeconds = BatchRun + 1,
        BatchReadings = BatchSeconds + 1,
        BatchWeight = BatchReadings + 1;

    /// <summary>How long the gyroscope has been steady; and whether this motion has had impossible rates.</summary>
    public const int SteadySeconds = BatchWeight + 1,
        Overspeed = SteadySeconds + 1;

    /// <summary>Whether the motion under way has held a gesture, and whether its start has slid off the trail.</summary>
    public const int MotionFound = Overspeed + 1,
        MotionCut = MotionFound + 1;

    /// <summary>The stamps of the ends of the motion that ended last.</summary>
    public const int MotionStart = MotionCut + 1,
        MotionEnd = MotionStart + 1;

    public const int WarpingScratch = MotionEnd + 1;

    /// <summary>Programs were compiled with this, so it never changes. What follows the warping's scratch is spare.</summary>
    public const int Length = 2584;
}
