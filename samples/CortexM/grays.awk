# Draws six grey pictures of each of ten classes into a folder: a bar at the class's angle, which wavers.
BEGIN {
    side = 28
    for (class = 0; class < 10; class++) {
        for (copy = 0; copy < 6; copy++) {
            file = folder "/" class "/" copy ".pgm"
            system("mkdir -p " folder "/" class)
            angle = 3.1416 * (class + (copy - 2.5) / 12) / 10
            printf "P2\n%d %d\n255\n", side, side > file
            for (at = 0; at < side * side; at++) {
                off_bar = (at % side - side / 2) * sin(angle) + (int(at / side) - side / 2) * cos(angle)
                print int(40 + 200 * exp(-off_bar * off_bar / (6 + copy))) > file
            }
            close(file)
        }
    }
}
