; The hi-res entry points. All clobber A, X and Y.
;
; A point is given as X (low), Y (high) across and A down, except to HLIN.

HGR2      = $F3D8  ; show page 2, full screen, and clear it
HGR2FULL  = $F3DB  ; the same, but the page that is shown stays
HGR2CLEAR = $F3DE  ; and so does mixed mode
HGR       = $F3E2  ; show page 1 with four lines of text, and clear it
HSHOW     = $F3E4  ; CALL -3100: show page 1 without clearing it; HPAGE = A
HPAGEON   = $F3EA  ; HPAGE = A; show hi-res, and clear that page
HCLR      = $F3F2  ; clear the page in HPAGE to black
HFILL     = $F3F4  ; fill it with the bit pattern in A
BKGND     = $F3F6  ; fill it with the colour last plotted
HPOSN     = $F411  ; put the cursor on a point; Y = its byte column
HPOSN1    = $F417  ; the same, but HX and HY stay
HCOLORAT  = $F44F  ; HBITS = HCOLOR as it falls in byte column A
HPLOT0    = $F457  ; HPOSN, and plot the point
HPLOT1    = $F45A  ; plot at the cursor; Y is its column
HPLOTA    = $F45C  ; the same, with the pattern in A
HFLIP     = $F45E  ; invert the bits of the cursor's byte that are in both A and HMASK
HSTORE    = $F462  ; the cursor's byte = A
HSTEPX    = $F465  ; move the cursor left if N is set, else right; Y is its column
HLEFT     = $F467
HSHIFT    = $F47E  ; make HBITS, which A holds, the pattern for the next column
HRIGHT    = $F48A
HSTEPY    = $F4D3  ; move the cursor down if N is set, else up; needs the carry clear; keeps Y
HUP       = $F4D5
HDOWN     = $F504
HDOWN1    = $F505  ; the same; needs the carry clear
HLINRL    = $F530  ; as HLIN, measured from the cursor as if that were 0,0
HLIN      = $F53A  ; draw a line from the last point to A (low), X (high) across, Y down
HFIND     = $F5CB  ; HX, HY = where the cursor is
DRAW0     = $F601  ; draw the shape at X (low), Y (high) at the cursor, rotated by A
DRAW1     = $F605  ; the same for the shape at HSHAPE
XDRAW0    = $F65D  ; as DRAW0, inverting the dots
XDRAW1    = $F661
HFNS      = $F6B9  ; read "x,y" at TXTPTR and give it as a point
HFNSY     = $F6CB  ; the same for ",y" alone; ILLEGAL QUANTITY if the carry is set
SETHCOL   = $F6EC  ; choose colour X, 0 to 7
SETHCOL1  = $F6F0  ; the same, with X unchecked
HCOLORS   = $F6F6  ; the eight colours' bit patterns
HMASKS    = $F5B2  ; HMASK for each dot of a byte
HCOSINES  = $F5BA  ; 256 * COS(n / 64 of a turn) - 1, for n from 0 to 16
SHAPEFNS  = $F72D  ; read a shape's number, then SHNUM
SHNUM     = $F730  ; HSHAPE = shape X; read any "AT x,y" at TXTPTR; A = the rotation

; Statements, entered after their token with CHRGOT's A and flags. HGR and HGR2 are above.
DO_HCOLOR = $F6E9
DO_HPLOT  = $F6FE
HPLOTTO   = $F708  ; only its "TO x,y" parts
DO_ROT    = $F721
DO_SCALE  = $F727
DO_DRAW   = $F769
DO_XDRAW  = $F76F
ROT_X     = $F724  ; ROT= X
SCALE_X   = $F72A  ; SCALE= X
