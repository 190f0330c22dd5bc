/** A bell that counts how often it has rung. */
export class Bell {
  rings = 0;

  /**
   * Rings the bell.
   * @param {string} tone The note, such as `C4`.
   * @param {number} volum From 0 to 10.
   */
  ring(tone, volume) {
    this.rings++;
    console.log(tone.repeat(volume));
  }

  /**
   * Starts the count again.
   * @returns {number} The count until now.
   */
  reset() {
    this.rings = 0;
  }
}
