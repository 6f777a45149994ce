Apagador: mixer
